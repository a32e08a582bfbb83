package org.testcover.dsl.ui;

import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.testcover.formats.text.Diagnostic;

/** The plug-in's identity, and its few ways of reaching the user. */
public final class Plugin {
    public static final String ID = "org.testcover.dsl.ui";
    public static final String EXTENSION = "tcover";
    public static final String VIEW = ID + ".view";

    private Plugin() {}

    /** Records a fault of ours. Faults in the user's input belong in a marker, a dialog or the view. */
    public static void log(String message, Throwable cause) {
        ILog.of(Plugin.class).error(message, cause);
    }

    public static boolean isRunning() {
        return PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing();
    }

    /** Runs on the UI thread soon, unless the workbench is closing. */
    public static void later(Runnable work) {
        if (isRunning()) {
            Display display = PlatformUI.getWorkbench().getDisplay();
            if (!display.isDisposed()) {
                display.asyncExec(work);
            }
        }
    }

    /** The page that the user works in. UI thread only. */
    public static IWorkbenchPage page() {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        return (window != null ? window : PlatformUI.getWorkbench().getWorkbenchWindows()[0]).getActivePage();
    }

    /** The parent for a dialog. UI thread only. */
    public static Shell shell() {
        return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
    }

    /** Tells the user why an action cannot be carried out. UI thread only. */
    public static void refuse(String action, @Nullable String reason) {
        MessageDialog.openError(shell(), action, sentence(reason == null ? "it failed" : reason));
    }

    /** Says where the input is wrong, why, and what to do. */
    public static String describe(Diagnostic problem) {
        String place = problem.line() == 0 ? "" : "Line " + problem.line() + ": ";
        return place + sentence(problem.message()) + (problem.hint().isEmpty() ? "" : " \u2014 " + problem.hint());
    }

    /** The shared messages start in lower case, to follow a file's name. */
    public static String sentence(String message) {
        String first = message.split("\\s", 2)[0];
        boolean word = !first.isEmpty() && first.chars().allMatch(c -> c >= 'a' && c <= 'z');
        return word ? Character.toUpperCase(message.charAt(0)) + message.substring(1) : message;
    }

    /** Keeps an ampersand in a name from being taken for a mnemonic. */
    public static String literal(String label) {
        return label.replace("&", "&&");
    }
}
