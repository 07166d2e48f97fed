// Recorded on desktop .NET by: dotnet test Tests/Board --filter Golden -e V2_UPDATE_GOLDEN=1
namespace V2Embedded.Tests.OnDevice;

internal static class Expected
{
    public const string Engine =
        "sudoku-9: solved in 37 sweeps, best 0 #1108166520, last 0 #601769896\n"
        + "sudoku-6: solved in 17 sweeps, best 0 #648594027, last 0 #1187392011\n"
        + "latin-7: solved in 10 sweeps, best 0 #11691711, last 0 #58209349\n"
        + "clashing-clues: invalid\n"
        + "colouring: solved in 4 sweeps, best 0 #1263242363, last 0 #1936182267\n"
        + "too-few-colours: exhausted in 400 sweeps, best 1 #1631341301, last 1 #730838047\n"
        + "cut: solved in 150 sweeps, best 8520 #1233634833, last 8520 #1369177601\n"
        + "paper-sudoku-4: exhausted in 8 sweeps, best 8 #483581901, last 8 #436988127\n"
        + "paper-colouring: solved in 5 sweeps, best 0 #1550241913, last 0 #1560880660\n"
        + "paper-cut: solved in 30 sweeps, best 2876 #1626545794, last 2876 #305630870\n";

    public const string Frames =
        "empty: 11 bytes #1612103673, read back; damaged, not found\n"
        + "narrow: 24 bytes #74997392, read back; damaged, not found\n"
        + "wide: 60 bytes #1567937416, read back; damaged, not found\n"
        + "full: 220 bytes #2014937686, read back; damaged, not found\n";

    public const string Conversation =
        "hello: info, 1 frames #1283553212\n"
        + "sudoku-9: outcome 1, 32 frames #1486183117\n"
        + "sudoku-6: outcome 1, 47 frames #110913544\n"
        + "latin-7: outcome 1, 63 frames #329039396\n"
        + "clashing-clues: outcome 4, 66 frames #1685665912\n"
        + "colouring: outcome 1, 73 frames #65952346\n"
        + "too-few-colours: outcome 2, 92 frames #1449562401\n"
        + "cut: outcome 1, 240 frames #1922380054\n"
        + "paper-sudoku-4: outcome 2, 249 frames #987841711\n"
        + "paper-colouring: outcome 1, 254 frames #1171854959\n"
        + "paper-cut: outcome 1, 289 frames #1139265418\n"
        + "result again: outcome 1, 290 frames #1641104933\n"
        + "cancel: outcome 3, 293 frames #1638466795\n"
        + "button: outcome 3, 296 frames #294522480\n"
        + "fault: error 9, 299 frames #2090642236\n"
        + "too large: error 5, 300 frames #2012387846\n"
        + "unknown type: error 2, 301 frames #1788084366\n"
        + "hello again: info, 302 frames #1778424468\n";
}
