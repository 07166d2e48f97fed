using V2Embedded.HostBridge.Link;
using V2Embedded.HostBridge.Profiles;

namespace V2Embedded.Tests.Host.Link;

public class VirtualBoardTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_handshake_reports_the_profile_and_the_release(bool meter)
    {
        var profile = BoardProfiles.Load("esp32-devkit-v1");
        using var board = Boards.OpenVirtual(profile, meter);

        var release = typeof(V2Embedded.Core.Device).Assembly.GetName().Version!.ToString(3);
        Assert.Equal(new BoardInfo(profile.Name, null, 1, release, profile.MemoryBudget, board.Info.FreeMemory), board.Info);
    }
}
