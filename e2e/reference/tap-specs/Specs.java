package tap;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs the specifications that -Dtap.specs names, and writes the outcome of each test to the journal. */
public class Specs implements TestExecutionListener {
    private final String specification;
    private final Set<String> parents = new HashSet<>();

    Specs(String className) {
        specification = className.substring(className.lastIndexOf('.') + 1);
    }

    /** With -Dtap.gate, it starts the application and lets it serve requests until that file exists. */
    public static void main(String[] args) throws InterruptedException {
        String gate = System.getProperty("tap.gate");
        if (gate != null) {
            run("tap.Start");
            Journal.write("started");
            while (!Files.exists(Path.of(gate))) Thread.sleep(10);
        }
        for (String name : System.getProperty("tap.specs").split(",")) run(name, new Specs(name));
        Journal.write("done");
        if (gate == null) System.exit(0);
    }

    private static void run(String className, TestExecutionListener... listeners) {
        var request = LauncherDiscoveryRequestBuilder.request().selectors(DiscoverySelectors.selectClass(className));
        LauncherFactory.create().execute(request.filters(EngineFilter.includeEngines("spock")).build(), listeners);
    }

    @Override
    public void executionStarted(TestIdentifier test) {
        test.getParentId().ifPresent(parents::add);
        Journal.write("test-start");
    }

    @Override
    public void executionSkipped(TestIdentifier test, String reason) {
        test.getParentId().ifPresent(parents::add);
        Journal.write("test-start");
        write(test, "skipped", null);
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        boolean hasFailed = result.getStatus() == TestExecutionResult.Status.FAILED;
        boolean hasPassed = result.getStatus() == TestExecutionResult.Status.SUCCESSFUL;
        // A specification, or a feature with rows, is no test of its own unless it fails by itself.
        if (parents.contains(test.getUniqueId()) && !hasFailed) return;
        write(test, hasFailed ? "failed" : hasPassed ? "passed" : "skipped", hasFailed ? result.getThrowable().get() : null);
    }

    private void write(TestIdentifier test, String outcome, Throwable thrown) {
        Map<String, String> exception = thrown == null
                ? null
                : new TreeMap<>(Map.of("class", thrown.getClass().getName(), "message", String.valueOf(thrown.getMessage())));
        Journal.write("test", "specification", specification, "name", test.getDisplayName(), "outcome", outcome, "exception", exception);
    }
}
