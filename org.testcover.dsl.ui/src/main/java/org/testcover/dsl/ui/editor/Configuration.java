package org.testcover.dsl.ui.editor;

import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eclipse.jface.text.information.IInformationPresenter;
import org.eclipse.jface.text.information.InformationPresenter;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.quickassist.IQuickAssistAssistant;
import org.eclipse.jface.text.quickassist.QuickAssistAssistant;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;

/** Plugs the adapters into the viewer. */
final class Configuration extends TextSourceViewerConfiguration {
    private final SourceEditor editor;
    private final Colouring colouring;

    Configuration(SourceEditor editor, Colouring colouring, IPreferenceStore preferences) {
        super(preferences);
        this.editor = editor;
        this.colouring = colouring;
    }

    @Override
    public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
        PresentationReconciler reconciler = new PresentationReconciler();
        reconciler.setDamager(colouring, IDocument.DEFAULT_CONTENT_TYPE);
        reconciler.setRepairer(colouring, IDocument.DEFAULT_CONTENT_TYPE);
        return reconciler;
    }

    /** None: the inherited one checks spelling, and {@link Checker} does the rest. */
    @Override
    public @Nullable IReconciler getReconciler(ISourceViewer viewer) {
        return null;
    }

    @Override
    public IContentAssistant getContentAssistant(ISourceViewer viewer) {
        ContentAssistant assistant = new ContentAssistant(true);
        assistant.setContentAssistProcessor(new Completions(editor), IDocument.DEFAULT_CONTENT_TYPE);
        assistant.setInformationControlCreator(PopUp.CREATOR);
        assistant.enableColoredLabels(true);
        assistant.setRestoreCompletionProposalSize(listSize());
        return assistant;
    }

    @Override
    public IQuickAssistAssistant getQuickAssistAssistant(ISourceViewer viewer) {
        QuickAssistAssistant assistant = new QuickAssistAssistant();
        assistant.setRestoreCompletionProposalSize(listSize());
        assistant.setQuickAssistProcessor(new QuickActions(editor));
        assistant.setInformationControlCreator(PopUp.CREATOR);
        return assistant;
    }

    /** The platform's list is too narrow for a label and its detail. The user's own size is remembered. */
    private static IDialogSettings listSize() {
        IDialogSettings all = PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(Configuration.class))
                .getDialogSettings();
        IDialogSettings size = DialogSettings.getOrCreateSection(all, "proposals");
        if (size.get(ContentAssistant.STORE_SIZE_X) == null) {
            size.put(ContentAssistant.STORE_SIZE_X, 520);
            size.put(ContentAssistant.STORE_SIZE_Y, 200);
        }
        return size;
    }

    @Override
    public ITextHover getTextHover(ISourceViewer viewer, String contentType) {
        return new Hovers(editor);
    }

    @Override
    public IInformationPresenter getInformationPresenter(ISourceViewer viewer) {
        InformationPresenter presenter = new InformationPresenter(PopUp.FOCUSED);
        presenter.setInformationProvider(new Hovers(editor), IDocument.DEFAULT_CONTENT_TYPE);
        return presenter;
    }

    @Override
    public IInformationControlCreator getInformationControlCreator(ISourceViewer viewer) {
        return PopUp.CREATOR;
    }

    @Override
    public IHyperlinkDetector[] getHyperlinkDetectors(ISourceViewer viewer) {
        return Stream.concat(
                        Stream.of(new Links(editor)),
                        Stream.ofNullable(super.getHyperlinkDetectors(viewer)).flatMap(Arrays::stream))
                .toArray(IHyperlinkDetector[]::new);
    }

    @Override
    public IAutoEditStrategy[] getAutoEditStrategies(ISourceViewer viewer, String contentType) {
        return new IAutoEditStrategy[] {new Indenter()};
    }

    @Override
    public String[] getDefaultPrefixes(ISourceViewer viewer, String contentType) {
        return new String[] {"// ", "//", ""};
    }
}
