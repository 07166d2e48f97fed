// Recorded on desktop .NET by: dotnet test Tests/Board --filter Golden -e V2_UPDATE_GOLDEN=1
namespace V2Embedded.Tests.OnDevice;

internal static class Expected
{
    public const string Engine =
        "sudoku-9: solved in 82 sweeps, best 0 #754158256, last 0 #305737296\n"
        + "sudoku-6: solved in 4 sweeps, best 0 #558015167, last 0 #167542879\n"
        + "latin-7: solved in 7 sweeps, best 0 #2068063495, last 0 #1372212701\n"
        + "no-completion: exhausted in 320 sweeps, best 2 #1440613389, last 2 #1933608527\n"
        + "clashing-clues: invalid\n"
        + "colouring: solved in 1 sweeps, best 0 #433932162, last 0 #1685069186\n"
        + "tight-colouring: solved in 1 sweeps, best 0 #1376681461, last 0 #1153971085\n"
        + "too-few-colours: exhausted in 400 sweeps, best 1 #1597786063, last 1 #1295565137\n"
        + "cut: solved in 150 sweeps, best 8520 #1233634833, last 8030 #654181485\n"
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
        + "sudoku-9: outcome 1, 58 frames #1595938010\n"
        + "sudoku-6: outcome 1, 62 frames #2130818543\n"
        + "latin-7: outcome 1, 69 frames #744285767\n"
        + "no-completion: outcome 2, 87 frames #687573693\n"
        + "clashing-clues: outcome 4, 90 frames #1461618941\n"
        + "colouring: outcome 1, 96 frames #951498957\n"
        + "tight-colouring: outcome 1, 101 frames #829243625\n"
        + "too-few-colours: outcome 2, 134 frames #619867727\n"
        + "cut: outcome 1, 282 frames #1996752009\n"
        + "paper-sudoku-4: outcome 2, 295 frames #51371485\n"
        + "paper-colouring: outcome 1, 302 frames #1298274240\n"
        + "paper-cut: outcome 1, 337 frames #1077987390\n"
        + "result again: outcome 1, 338 frames #981754600\n"
        + "cancel: outcome 3, 341 frames #103035809\n"
        + "button: outcome 3, 344 frames #1961700401\n"
        + "fault: error 9, 347 frames #443864735\n"
        + "too large: error 5, 348 frames #1137449847\n"
        + "unknown type: error 2, 349 frames #329059818\n"
        + "hello again: info, 350 frames #937793094\n";
}
