package org.testcover.dsl.ui.wizards;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Enumeration;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.resources.WorkspaceJob;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;
import org.testcover.dsl.ui.Locations;
import org.testcover.dsl.ui.Plugin;

/** Copies the bundled examples into a project and opens the first. Files that are there already are kept. */
public final class Examples extends AbstractHandler {
    public static final String PROJECT = "TestCover Examples";

    private static final String FOLDER = "/examples/";
    private static final String FIRST = "triage.tcover";

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        open();
        return null;
    }

    public static void open() {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(PROJECT);
        Job job = new WorkspaceJob("Creating the TestCover examples") {
            @Override
            public IStatus runInWorkspace(IProgressMonitor monitor) throws CoreException {
                copyInto(project);
                Plugin.later(() -> reveal(project.getFile(FIRST)));
                return Status.OK_STATUS;
            }
        };
        job.setRule(project.getParent());
        job.schedule();
    }

    private static void reveal(IFile file) {
        BasicNewResourceWizard.selectAndReveal(file, Plugin.page().getWorkbenchWindow());
        Locations.of(file).ifPresent(Locations::open);
    }

    private static void copyInto(IProject project) throws CoreException {
        if (!project.exists()) {
            project.create(null);
        }
        project.open(null);
        project.setDefaultCharset(StandardCharsets.UTF_8.name(), null);
        Enumeration<URL> entries = FrameworkUtil.getBundle(Examples.class).findEntries(FOLDER, "*", true);
        if (entries == null) {
            throw new CoreException(Status.error("This build of the plug-in holds no examples"));
        }
        for (URL entry : Collections.list(entries)) {
            String name = entry.getPath().substring(FOLDER.length());
            if (name.isEmpty() || name.endsWith("/") || project.getFile(name).exists()) {
                continue;
            }
            try (InputStream content = entry.openStream()) {
                create(project.getFile(name).getParent());
                project.getFile(name).create(content, false, null);
            } catch (IOException e) {
                throw new CoreException(Status.error("Could not copy the example " + name, e));
            }
        }
    }

    private static void create(IContainer container) throws CoreException {
        if (container instanceof IFolder folder && !folder.exists()) {
            create(folder.getParent());
            folder.create(false, true, null);
        }
    }
}
