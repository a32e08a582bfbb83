package org.testcover.dsl.ide.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.testcover.dsl.ide.server.ServerProcess.at;
import static org.testcover.dsl.ide.server.ServerProcess.each;
import static org.testcover.dsl.ide.server.ServerProcess.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A client that declares no capabilities, and leaves without saying so. */
class PlainClientTest {
    @Test
    void getsPlainAnswersAndEndsTheServerMidSolveByClosingItsInput(@TempDir Path folder)
            throws IOException, InterruptedException {
        try (ServerProcess server = new ServerProcess(folder)) {
            int early = server.begin("workspace/symbol", Map.of("query", ""));
            assertThat(text(server.response(early), "error.code")).isEqualTo("-32002");
            server.ask("initialize", Map.of("capabilities", Map.of()));
            server.tell("initialized", Map.of());
            server.write("{\"jsonrpc\": broken");

            RemoteFile file =
                    new RemoteFile(server, folder.resolve("a.tcover").toUri().toString(), "items a, b\ntest t = {a}");
            assertThat(text(file.ask("hover", "a,"), "contents.value")).isEqualTo("item a\nt: yes");
            assertThat(text(file.ask("completion", "st t"), "items.1.textEdit.newText"))
                    .isEqualTo("test name = {}");
            assertThat(each(file.ask("documentSymbol"), "location.uri")).containsExactly(file.uri, file.uri);
            assertThat(text(server.result(file.command("solve", Map.of())), "result.size"))
                    .isEqualTo("1");
            assertThat(server.unheardMethods())
                    .doesNotContain("window/workDoneProgress/create", "$/progress", "workspace/codeLens/refresh");

            file.replace(file.content(), RemoteFile.hardInstance());
            server.tell(
                    "workspace/didChangeConfiguration",
                    Map.of("settings", Map.of("testcover", Map.of("timeLimit", 0.1))));
            assertThat(at(server.result(file.command("solve", Map.of())), "result.seconds")
                            .getAsDouble())
                    .isLessThan(60);
            server.tell(
                    "workspace/didChangeConfiguration", Map.of("settings", Map.of("testcover", Map.of("threads", -1))));
            server.hear("window/showMessage", params -> text(params, "message").contains("testcover.threads must be"));

            List<Object> arguments = List.of(Map.of("uri", file.uri, "timeLimit", 0));
            server.begin(
                    "workspace/executeCommand",
                    Map.of("command", "testcover.solve", "arguments", arguments, "workDoneToken", 5));
            assertThat(at(server.hear("$/progress", params -> true), "token").getAsInt())
                    .isEqualTo(5);
            int unasked = file.command("decide", Map.of());
            int last = file.begin("documentSymbol", Map.of());
            server.closeInput();
            assertThat(server.exitCode()).isZero();
            assertThat(text(server.result(last), "0.name")).isEqualTo("Hard");
            assertThat(server.result(unasked).isJsonNull()).isTrue();
        }
    }
}
