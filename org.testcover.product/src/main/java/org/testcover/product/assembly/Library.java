package org.testcover.product.assembly;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** A jar from the local Maven repository, with the licences that its POM or the nearest ancestor declares. */
record Library(String group, String artifact, String version, List<String> licences, Path jar) {
    static Library of(Path jar, Path repository) throws IOException {
        Path relative = repository.toAbsolutePath().normalize().relativize(jar.normalize());
        List<String> names = new ArrayList<>();
        relative.forEach(name -> names.add(name.toString()));
        String group = String.join(".", names.subList(0, names.size() - 3));
        String artifact = names.get(names.size() - 3);
        String version = names.get(names.size() - 2);
        return new Library(group, artifact, version, licences(repository, group, artifact, version), jar);
    }

    String coordinates() {
        return group + ":" + artifact + ":" + version;
    }

    private static List<String> licences(Path repository, String group, String artifact, String version)
            throws IOException {
        Element project = parse(repository
                .resolve(group.replace('.', '/'))
                .resolve("%1$s/%2$s/%1$s-%2$s.pom".formatted(artifact, version)));
        List<String> declared = children(project, "licenses").stream()
                .flatMap(list -> children(list, "license").stream())
                .map(licence -> (text(licence, "name") + " " + text(licence, "url")).strip())
                .toList();
        List<Element> parents = children(project, "parent");
        if (!declared.isEmpty() || parents.isEmpty()) {
            return declared;
        }
        Element parent = parents.get(0);
        return licences(repository, text(parent, "groupId"), text(parent, "artifactId"), text(parent, "version"));
    }

    private static Element parse(Path pom) throws IOException {
        try {
            return DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(pom.toFile())
                    .getDocumentElement();
        } catch (ParserConfigurationException | SAXException e) {
            throw new IOException("cannot read " + pom, e);
        }
    }

    private static List<Element> children(Element parent, String name) {
        List<Element> found = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element element && element.getTagName().equals(name)) {
                found.add(element);
            }
        }
        return found;
    }

    private static String text(Element parent, String name) {
        List<Element> found = children(parent, name);
        return found.isEmpty() ? "" : found.get(0).getTextContent().strip().replaceAll("\\s+", " ");
    }
}
