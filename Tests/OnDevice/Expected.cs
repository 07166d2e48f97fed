// Recorded on desktop .NET by: dotnet test Tests/Board --filter Golden -e V2_UPDATE_GOLDEN=1
namespace V2Embedded.Tests.OnDevice;

internal static class Expected
{
    public const string Engine =
        "sudoku-9: solved in 26 sweeps, best 0 #1059757472, last 0 #1512184352\n"
        + "sudoku-6: solved in 5 sweeps, best 0 #409381651, last 0 #425655219\n"
        + "latin-7: solved in 4 sweeps, best 0 #1941837187, last 0 #1793858161\n"
        + "no-completion: exhausted in 320 sweeps, best 2 #1440613389, last 3 #887476870\n"
        + "clashing-clues: invalid\n"
        + "colouring: solved in 1 sweeps, best 0 #433932162, last 0 #1685069186\n"
        + "tight-colouring: solved in 3 sweeps, best 0 #2047283813, last 0 #1616745341\n"
        + "too-few-colours: exhausted in 400 sweeps, best 1 #1597786063, last 1 #1279900345\n"
        + "cut: solved in 150 sweeps, best 8520 #1233634833, last 8520 #1369177601\n"
        + "paper-sudoku-4: exhausted in 8 sweeps, best 8 #483581901, last 8 #1089583331\n"
        + "paper-colouring: solved in 5 sweeps, best 0 #1550241913, last 0 #1853425521\n"
        + "paper-cut: solved in 30 sweeps, best 2876 #1626545794, last 2876 #305630870\n";

    public const string Frames =
        "empty: 11 bytes #1612103673, read back; damaged, not found\n"
        + "narrow: 24 bytes #74997392, read back; damaged, not found\n"
        + "wide: 60 bytes #1567937416, read back; damaged, not found\n"
        + "full: 220 bytes #2014937686, read back; damaged, not found\n";

    public const string Conversation =
        "hello: info, 1 frames #1283553212\n"
        + "sudoku-9: outcome 1, 22 frames #574216582\n"
        + "sudoku-6: outcome 1, 27 frames #50380742\n"
        + "latin-7: outcome 1, 32 frames #711819593\n"
        + "no-completion: outcome 2, 50 frames #1150806984\n"
        + "clashing-clues: outcome 4, 53 frames #1628121898\n"
        + "colouring: outcome 1, 59 frames #2011195218\n"
        + "tight-colouring: outcome 1, 64 frames #60123521\n"
        + "too-few-colours: outcome 2, 98 frames #1634566757\n"
        + "cut: outcome 1, 246 frames #2093496568\n"
        + "paper-sudoku-4: outcome 2, 259 frames #891117804\n"
        + "paper-colouring: outcome 1, 266 frames #1692709185\n"
        + "paper-cut: outcome 1, 301 frames #524757865\n"
        + "result again: outcome 1, 302 frames #1069119587\n"
        + "cancel: outcome 3, 305 frames #630423426\n"
        + "button: outcome 3, 308 frames #1609011790\n"
        + "fault: error 9, 311 frames #131863538\n"
        + "too large: error 5, 312 frames #1524296628\n"
        + "unknown type: error 2, 313 frames #1422872063\n"
        + "hello again: info, 314 frames #965262207\n";
}
