import java.io.PrintStream;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * Runs a Java method as a solver, for Sokosmith's mark and compare.
 *
 * <pre>java -cp CLASSES CallMethod.java CLASS.METHOD LEVEL_FILE</pre>
 *
 * The method takes the level's text as a String, its rows as a char[][], or (int width, int height,
 * char[][] ground, char[][] pieces), with walls and goals in the one and boxes and the player in
 * the other. It returns moves, or null for "impossible".
 */
public final class CallMethod {
    private CallMethod() {}

    /** Each of the marks in {@code from} becomes that in {@code to}. */
    private static char[][] layer(List<String> rows, int width, String from, String to) {
        char[][] cells = new char[rows.size()][];
        for (int row = 0; row < cells.length; ++row) {
            cells[row] = String.format("%-" + width + "s", rows.get(row)).toCharArray();
            for (int column = 0; column < width; ++column) {
                int at = from.indexOf(cells[row][column]);
                if (at >= 0)
                    cells[row][column] = to.charAt(at);
            }
        }
        return cells;
    }

    private static Object[] argumentsFor(Method method, String text) {
        List<String> rows = text.lines().filter(row -> !row.isBlank()).toList();
        int width = rows.stream().mapToInt(String::length).max().orElse(1);
        if (method.getParameterCount() == 4)
            return new Object[] {width, rows.size(), layer(rows, width, "@$+*", "  .."),
                                 layer(rows, width, "#.+*", "  @$")};
        boolean takesText = method.getParameterTypes()[0] == String.class;
        return new Object[] {takesText ? text : layer(rows, width, "", "")};
    }

    public static void main(String[] words) throws Exception {
        int dot = words[0].lastIndexOf('.');
        Class<?> type = Class.forName(words[0].substring(0, dot));
        Method method = Arrays.stream(type.getMethods())
                            .filter(each -> each.getName().equals(words[0].substring(dot + 1)))
                            .findFirst()
                            .orElseThrow(() -> new NoSuchMethodException(words[0]));
        // What the solver prints is no part of its answer.
        PrintStream answers = System.out;
        System.setOut(System.err);
        Object solver =
            Modifier.isStatic(method.getModifiers()) ? null : type.getConstructor().newInstance();
        Object answer =
            method.invoke(solver, argumentsFor(method, Files.readString(Path.of(words[1]))));
        answers.println("Answer: " + (answer == null                     ? "Impossible"
                                      : answer instanceof Object[] moves ? Arrays.toString(moves)
                                                                         : answer));
        // A thread that the solver has left running would keep the program alive.
        System.exit(0);
    }
}
