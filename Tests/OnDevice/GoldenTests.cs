using nanoFramework.TestFramework;

namespace V2Embedded.Tests.OnDevice;

/// <summary>Holds this runtime to the transcripts that desktop .NET recorded.</summary>
[TestClass]
public static class GoldenTests
{
    /// <summary>Every machine, on every kind of problem.</summary>
    [TestMethod]
    public static void Engine() => Assert.AreEqual(Expected.Engine, EngineTranscript.Record());

    /// <summary>Frames, written and read back through noise.</summary>
    [TestMethod]
    public static void Frames() => Assert.AreEqual(Expected.Frames, FrameTranscript.Record());

    /// <summary>A whole conversation with the core.</summary>
    [TestMethod]
    public static void Conversation() => Assert.AreEqual(Expected.Conversation, ConversationTranscript.Record());
}
