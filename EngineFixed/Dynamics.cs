namespace V2Embedded.EngineFixed;

/// <summary>Which form of the V2 machine runs.</summary>
public enum Dynamics
{
    /// <summary>The fast form, and the default.</summary>
    Adaptive = 0,

    /// <summary>The paper's equations, written plainly.</summary>
    Paper = 1,
}
