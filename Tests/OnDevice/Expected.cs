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
        + "paper-sudoku-4: solved in 106 sweeps, best 0 #1957397725, last 0 #1165485925\n"
        + "paper-colouring: solved in 5 sweeps, best 0 #1550241913, last 0 #1560880660\n"
        + "paper-cut: solved in 150 sweeps, best 2518 #2103142354, last 1322 #916879799\n";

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
        + "paper-sudoku-4: outcome 1, 320 frames #1991857566\n"
        + "paper-colouring: outcome 1, 325 frames #238733571\n"
        + "paper-cut: outcome 1, 469 frames #1171878582\n"
        + "result again: outcome 1, 470 frames #1351750395\n"
        + "cancel: outcome 3, 473 frames #889138889\n"
        + "button: outcome 3, 476 frames #401896310\n"
        + "fault: error 9, 479 frames #546689998\n"
        + "too large: error 5, 480 frames #648366728\n"
        + "unknown type: error 2, 481 frames #1237666956\n"
        + "hello again: info, 482 frames #1916904998\n";
}
