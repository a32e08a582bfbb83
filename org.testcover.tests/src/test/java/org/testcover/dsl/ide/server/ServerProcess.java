package org.testcover.dsl.ide.server;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.testcover.cli.Main;

/** {@code tcover lsp} in a process of its own. Any byte on its output that is not protocol fails the test. */
final class ServerProcess implements AutoCloseable {
    private static final Pattern HEADER = Pattern.compile("Content-Length: (\\d+)\r\n\r\n");
    private static final long PATIENCE_SECONDS = 90;
    private static final Gson GSON = new Gson();

    private final Process process;
    private final Path errors;
    private final Thread reader = new Thread(this::read);
    private final List<JsonObject> unread = new ArrayList<>();
    private String ending;
    private int lastId;

    ServerProcess(Path folder) throws IOException {
        errors = Files.createTempFile(folder, "server", ".log");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classes = System.getProperty("java.class.path");
        process = new ProcessBuilder(java, "-XX:TieredStopAtLevel=1", "-cp", classes, Main.class.getName(), "lsp")
                .redirectError(errors.toFile())
                .start();
        reader.start();
    }

    /** JSON in which strings may have single quotes. */
    static JsonElement json(String text) {
        return JsonParser.parseString(text);
    }

    /** The value at a path such as {@code range.start.line} or {@code items.0}, or JSON's null. */
    static JsonElement at(JsonElement root, String path) {
        JsonElement value = root;
        for (String step : path.split("\\.")) {
            if (value.isJsonArray()
                    && Integer.parseInt(step) < value.getAsJsonArray().size()) {
                value = value.getAsJsonArray().get(Integer.parseInt(step));
            } else {
                value = value instanceof JsonObject object && object.has(step) ? object.get(step) : JsonNull.INSTANCE;
            }
        }
        return value;
    }

    static String text(JsonElement root, String path) {
        return at(root, path).isJsonNull() ? "" : at(root, path).getAsString();
    }

    static List<String> each(JsonElement array, String path) {
        return array.getAsJsonArray().asList().stream()
                .map(entry -> text(entry, path))
                .toList();
    }

    void tell(String method, Object params) {
        send(Map.of("jsonrpc", "2.0", "method", method, "params", params));
    }

    /** Sends a request and returns its id. */
    int begin(String method, Object params) {
        send(Map.of("jsonrpc", "2.0", "id", ++lastId, "method", method, "params", params));
        return lastId;
    }

    /** The whole response, which may be an error. */
    JsonObject response(int id) {
        return await("answer " + id, message -> answers(message, id));
    }

    JsonElement result(int id) {
        JsonObject response = response(id);
        if (response.has("error")) {
            throw new AssertionError(response.toString());
        }
        return at(response, "result");
    }

    JsonElement ask(String method, Object params) {
        return result(begin(method, params));
    }

    synchronized boolean hasAnswered(int id) {
        return unread.stream().anyMatch(message -> answers(message, id));
    }

    private static boolean answers(JsonObject message, int id) {
        return !message.has("method") && text(message, "id").equals(Integer.toString(id));
    }

    /** The parameters of the first message from the server that fits and has not been heard before. */
    JsonElement hear(String method, Predicate<JsonElement> fits) {
        return at(
                await(method, message -> text(message, "method").equals(method) && fits.test(at(message, "params"))),
                "params");
    }

    JsonElement progress(String kind) {
        return hear("$/progress", params -> text(params, "value.kind").equals(kind));
    }

    /** The next message for the user. */
    String message() {
        return text(hear("window/showMessage", params -> true), "message");
    }

    /** Answers the server's next question with an option, and returns the options. */
    List<String> choose(String option) {
        JsonObject asked =
                await("a question", message -> text(message, "method").equals("window/showMessageRequest"));
        reply(asked, option == null ? "null" : GSON.toJson(Map.of("title", option)));
        return each(at(asked, "params.actions"), "title");
    }

    synchronized void forgetMessages() {
        unread.clear();
    }

    synchronized List<String> unheardMethods() {
        return unread.stream().map(message -> text(message, "method")).toList();
    }

    private synchronized JsonObject await(String what, Predicate<JsonObject> fits) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (true) {
            for (int i = 0; i < unread.size(); i++) {
                if (fits.test(unread.get(i))) {
                    return unread.remove(i);
                }
            }
            if (ending != null || System.nanoTime() > deadline) {
                throw new AssertionError("no " + what + "; output " + ending + "; got " + unread + "\n" + errors());
            }
            try {
                wait(1000);
            } catch (InterruptedException e) {
                throw new AssertionError(e);
            }
        }
    }

    private void reply(JsonObject request, String result) {
        write("{\"jsonrpc\":\"2.0\",\"id\":" + request.get("id") + ",\"result\":" + result + "}");
    }

    private void send(Object message) {
        write(GSON.toJson(message));
    }

    void write(String body) {
        byte[] bytes = body.getBytes(UTF_8);
        synchronized (process) {
            try {
                process.getOutputStream().write(("Content-Length: " + bytes.length + "\r\n\r\n").getBytes(US_ASCII));
                process.getOutputStream().write(bytes);
                process.getOutputStream().flush();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private void read() {
        StringBuilder header = new StringBuilder();
        try (InputStream in = process.getInputStream()) {
            for (int next = in.read(); next >= 0; next = in.read()) {
                Matcher matcher = HEADER.matcher(header.append((char) next));
                if (matcher.matches()) {
                    received(json(new String(in.readNBytes(Integer.parseInt(matcher.group(1))), UTF_8))
                            .getAsJsonObject());
                    header.setLength(0);
                } else if (!matcher.hitEnd()) {
                    break;
                }
            }
        } catch (IOException e) {
            header.append(e);
        }
        synchronized (this) {
            ending = header.toString();
            notifyAll();
        }
    }

    private void received(JsonObject message) {
        String method = text(message, "method");
        if (message.has("id") && !method.isEmpty() && !method.equals("window/showMessageRequest")) {
            try {
                reply(message, method.equals("window/showDocument") ? "{\"success\":true}" : "null");
            } catch (UncheckedIOException e) {
                message.addProperty("unanswered", "the input is closed");
            }
        }
        synchronized (this) {
            unread.add(message);
            notifyAll();
        }
    }

    void closeInput() throws IOException {
        synchronized (process) {
            process.getOutputStream().close();
        }
    }

    /** Waits for the process to end by itself. */
    int exitCode() throws InterruptedException {
        if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            throw new AssertionError("the server is still running");
        }
        reader.join();
        if (!ending.isEmpty()) {
            throw new AssertionError("not protocol: " + ending);
        }
        return process.exitValue();
    }

    String errors() {
        try {
            return Files.readString(errors);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
