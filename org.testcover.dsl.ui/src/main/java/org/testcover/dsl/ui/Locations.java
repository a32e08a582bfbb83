package org.testcover.dsl.ui;

import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.FileEditorInput;
import org.jspecify.annotations.Nullable;

/** Goes between paths, which the rest of TestCover speaks, and Eclipse's files, documents and editors. */
public final class Locations {
    public static final String EDITOR = Plugin.ID + ".editor";

    private Locations() {}

    public static Optional<Path> of(IResource resource) {
        return local(resource.getLocationURI());
    }

    public static Optional<Path> of(IEditorInput input) {
        return input instanceof IURIEditorInput located ? local(located.getURI()) : Optional.empty();
    }

    private static Optional<Path> local(@Nullable URI uri) {
        return uri != null && EFS.SCHEME_FILE.equals(uri.getScheme())
                ? Optional.of(new File(uri).toPath().normalize())
                : Optional.empty();
    }

    /** The workspace's handle for a path in an open project, whether or not the file exists. */
    public static Optional<IFile> inWorkspace(Path path) {
        return Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(path.toUri()))
                .filter(file -> file.getProject().isOpen())
                .findFirst();
    }

    /** What an editor holds of the file, saved or not. */
    public static Optional<ITextFileBuffer> buffer(Path path) {
        ITextFileBufferManager buffers = FileBuffers.getTextFileBufferManager();
        return inWorkspace(path)
                .map(file -> buffers.getTextFileBuffer(file.getFullPath(), LocationKind.IFILE))
                .or(() -> Optional.ofNullable(buffers.getFileStoreTextFileBuffer(
                        EFS.getLocalFileSystem().getStore(path.toUri()))));
    }

    public static boolean isSource(String fileName) {
        String suffix = "." + Plugin.EXTENSION;
        return fileName.regionMatches(true, fileName.length() - suffix.length(), suffix, 0, suffix.length());
    }

    /** Lets the workspace see a file that was written behind its back. */
    public static void refresh(Path path) {
        inWorkspace(path).ifPresent(file -> {
            try {
                file.refreshLocal(IResource.DEPTH_ZERO, null);
            } catch (CoreException e) {
                Plugin.log("Could not refresh " + path, e);
            }
        });
    }

    /** Opens the file inside the workbench, never in an outside program. UI thread only. */
    public static Optional<IEditorPart> open(Path path) {
        IEditorInput input = inWorkspace(path)
                .filter(IFile::exists)
                .<IEditorInput>map(FileEditorInput::new)
                .orElseGet(
                        () -> new FileStoreEditorInput(EFS.getLocalFileSystem().getStore(path.toUri())));
        try {
            var usual = Plugin.page()
                    .getWorkbenchWindow()
                    .getWorkbench()
                    .getEditorRegistry()
                    .getDefaultEditor(input.getName());
            String editor = usual != null && usual.isInternal() ? usual.getId() : "org.eclipse.ui.DefaultTextEditor";
            return Optional.ofNullable(
                    IDE.openEditor(Plugin.page(), input, isSource(input.getName()) ? EDITOR : editor));
        } catch (PartInitException e) {
            Plugin.refuse("Open " + input.getName(), e.getMessage());
            return Optional.empty();
        }
    }
}
