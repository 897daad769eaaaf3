import java.io.BufferedReader;
import java.io.File;
import java.io.FileInputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import maestro.MaestroCheckFMI2;
import org.intocps.fmi.Fmi2Status;
import org.intocps.fmi.IFmiComponent;
import org.intocps.fmi.IFmiComponentState;
import org.intocps.fmi.IFmu;
import org.intocps.fmi.IFmuCallback;
import org.intocps.fmi.jnifmuapi.Factory;

/** Lets the tests use jnifmuapi and VDMCheck. It answers each line, whose words tabs separate, with a line. */
public final class FmiDriver implements IFmuCallback {
    private final Map<String, IFmu> loaded = new HashMap<>();
    private final List<IFmiComponent> instances = new ArrayList<>();
    private IFmiComponentState saved;
    private String logged = "";

    public static void main(String[] arguments) throws Exception {
        PrintStream answers = System.out;
        System.setOut(System.err);
        FmiDriver driver = new FmiDriver();
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            driver.logged = "";
            answers.println((driver.answer(line.split("\t")) + driver.logged).replace('\n', ' '));
        }
    }

    private Object answer(String[] words) throws Exception {
        if (words[0].equals("check")) {
            return new MaestroCheckFMI2().check(new FileInputStream(words[1]));
        }
        if (words[0].equals("new")) {
            return instantiate(words[1], words[2]);
        }
        IFmiComponent instance = instances.get(Integer.parseInt(words[1]));
        return switch (words[0]) {
            case "step" -> instance.doStep(Double.parseDouble(words[2]), Double.parseDouble(words[3]), false);
            case "get" -> get(instance, words[2], new long[] {Long.parseLong(words[3])});
            case "set" -> set(instance, words[2], new long[] {Long.parseLong(words[3])}, Double.parseDouble(words[4]));
            case "save" -> {
                saved = instance.getState().result;
                yield Fmi2Status.OK;
            }
            case "restore" -> instance.setState(saved);
            default -> instance.reset();
        };
    }

    private int instantiate(String file, String guid) throws Exception {
        if (!loaded.containsKey(file)) {
            loaded.put(file, Factory.create(new File(file)));
            loaded.get(file).load();
        }
        IFmiComponent instance = loaded.get(file).instantiate(guid, "instance", false, true, this);
        instance.setupExperiment(false, 0, 0, false, 0);
        instance.enterInitializationMode();
        instance.exitInitializationMode();
        instances.add(instance);
        return instances.size() - 1;
    }

    private static double get(IFmiComponent instance, String type, long[] reference) throws Exception {
        return switch (type) {
            case "Real" -> instance.getReal(reference).result[0];
            case "Integer" -> instance.getInteger(reference).result[0];
            default -> instance.getBooleans(reference).result[0] ? 1 : 0;
        };
    }

    private static Fmi2Status set(IFmiComponent instance, String type, long[] reference, double value)
            throws Exception {
        return switch (type) {
            case "Real" -> instance.setReals(reference, new double[] {value});
            case "Integer" -> instance.setIntegers(reference, new int[] {(int) value});
            default -> instance.setBooleans(reference, new boolean[] {value != 0});
        };
    }

    @Override
    public void log(String instance, Fmi2Status status, String category, String message) {
        logged += " " + message;
    }

    @Override
    public void stepFinished(Fmi2Status status) {
        logged += " a step was asynchronous";
    }
}
