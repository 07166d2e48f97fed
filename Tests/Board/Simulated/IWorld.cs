namespace V2Embedded.Simulated;

/// <summary>Whoever runs a <see cref="Chip"/>. Both calls come on the firmware's thread.</summary>
public interface IWorld
{
    /// <summary>The chip's time has reached <see cref="Chip.Until"/>. Returns when it may go on.</summary>
    void Pause();

    /// <summary>The chip starts again from Main. Never returns.</summary>
    void Restart();
}
