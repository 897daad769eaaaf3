import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * Run at the project's root. {@code Notice FOLDER [ZIP]} writes a NOTICE beside a folder of bundles, and into a zip of it. All
 * that it says of a library comes from that library's own metadata. It fails if it finds no licence for one.
 */
public final class Notice {
    private static final Path TARGET = Path.of("releng/org.tactus.target/org.tactus.target.target");
    /** Only Maven knows where its repository is, so the run that Maven starts leaves the path here for the scripts' runs. */
    private static final Path REPOSITORY_NOTE = Path.of("releng/org.tactus.site/target/maven-repository.txt");

    private static final Pattern LEGAL_FILE = Pattern.compile(
            "(?i)(about_files|(META-INF/)?licen[sc]es?)/.*|about[^/]*\\.html|(META-INF/)?(licen[sc]e|notice|copying|AL2\\.0|LGPL2\\.1)[^/]*");
    private static final Pattern KNOWN_TITLE = Pattern.compile(
            "(?i)Eclipse Public License,? (Version|-? ?v) ?\\d\\.\\d|Apache License,? Version \\d\\.\\d|(BSD|MIT) licen[sc]e");
    private static final Pattern LEADING_COMMENT = Pattern.compile("(?s)\\s*/\\*(.*?)\\*/");
    private static final String INTRODUCTION =
            """
            The libraries that come with Tactus

            Each library below is the work of its own authors, under the licence that its own metadata states. The texts
            that the libraries carry follow the list. This file does not cover Tactus's own bundles, org.tactus.*.
            """;

    private final Path repository;
    /** The artifacts of the target platform, by their contents. Wrapping and unsigning change only META-INF. */
    private final Map<Map<String, Long>, Artifact> artifacts = new HashMap<>();
    /** Many libraries carry the same text, which gets one number. */
    private final Map<String, Integer> numbers = new HashMap<>();

    private final List<String> texts = new ArrayList<>();

    private record Artifact(String group, String name, String version) {
        static Artifact of(Element element) {
            return new Artifact(text(element, "groupId"), text(element, "artifactId"), text(element, "version"));
        }

        Path file(Path repository, String suffix) {
            return repository.resolve(Path.of(group.replace('.', '/'), name, version, name + "-" + version + suffix));
        }

        @Override
        public String toString() {
            return group + ":" + name + ":" + version;
        }
    }

    /** A jar or an unpacked bundle: the sizes of its files outside META-INF, and the files that were asked for. */
    private record Contents(Map<String, Long> sizes, Map<String, byte[]> files) {
        static Contents of(Path bundle, String wanted) throws IOException {
            Contents contents = new Contents(new HashMap<>(), new TreeMap<>());
            Pattern pattern = Pattern.compile(wanted);
            try (FileSystem jar = Files.isDirectory(bundle) ? null : FileSystems.newFileSystem(bundle)) {
                Path top = jar == null ? bundle : jar.getPath("/");
                try (Stream<Path> all = Files.walk(top)) {
                    for (Path file : all.filter(Files::isRegularFile).toList()) {
                        String name = top.relativize(file).toString().replace('\\', '/');
                        if (!name.startsWith("META-INF/")) {
                            contents.sizes.put(name, Files.size(file));
                        }
                        if (pattern.matcher(name).matches()) {
                            contents.files.put(name, Files.readAllBytes(file));
                        }
                    }
                }
            }
            return contents;
        }
    }

    private Notice(Path repository) throws IOException {
        this.repository = repository;
        NodeList dependencies = xml(Files.readAllBytes(TARGET)).getElementsByTagName("dependency");
        for (int i = 0; i < dependencies.getLength(); i++) {
            Artifact artifact = Artifact.of((Element) dependencies.item(i));
            Path jar = artifact.file(repository, ".jar");
            if (Files.exists(jar)) {
                artifacts.put(Contents.of(jar, "").sizes, artifact);
            }
        }
        artifacts.remove(Map.of());
    }

    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        Notice notice = new Notice(repository());
        StringBuilder text = new StringBuilder(INTRODUCTION);
        List<Path> unlicensed = new ArrayList<>();
        try (Stream<Path> bundles = Files.list(folder)) {
            for (Path bundle : bundles.sorted().toList()) {
                if (!bundle.getFileName().toString().startsWith("org.tactus.")) {
                    notice.entry(bundle).ifPresentOrElse(text::append, () -> unlicensed.add(bundle.getFileName()));
                }
            }
        }
        if (!unlicensed.isEmpty()) {
            System.err.println("notice: no licence was found for " + unlicensed + ", so the build must not ship them;"
                    + " the poms were looked for in " + notice.repository);
            System.exit(1);
        }
        for (int i = 0; i < notice.texts.size(); i++) {
            text.append("\n======== Text " + (i + 1) + " ========\n\n" + notice.texts.get(i) + "\n");
        }
        Path file = Files.writeString(folder.resolveSibling("NOTICE"), text);
        if (arguments.length > 1) {
            try (FileSystem zip = FileSystems.newFileSystem(Path.of(arguments[1]))) {
                Files.copy(file, zip.getPath("NOTICE"), StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    private static Path repository() throws IOException {
        String given = System.getProperty("maven.repo.local");
        if (given != null) {
            Files.createDirectories(REPOSITORY_NOTE.getParent());
            Files.writeString(REPOSITORY_NOTE, given);
        }
        return Files.exists(REPOSITORY_NOTE)
                ? Path.of(Files.readString(REPOSITORY_NOTE))
                : Path.of(System.getProperty("user.home"), ".m2", "repository");
    }

    /** The paragraph on one library, or nothing when it states no licence. */
    private Optional<String> entry(Path bundle) throws IOException {
        Contents contents = Contents.of(bundle, "META-INF/(MANIFEST\\.MF|maven/.*/pom\\.xml)|" + LEGAL_FILE);
        Artifact artifact = artifacts.get(contents.sizes);
        List<Element> poms = poms(artifact, contents);
        Map<String, String> legal = new LinkedHashMap<>();
        contents.files.forEach((name, bytes) -> {
            if (LEGAL_FILE.matcher(name).matches() && !name.matches("(?i).*\\.(class|gif|png|jpg)")) {
                legal.put(name, name.matches("(?i).*\\.html?") ? withoutMarkup(decode(bytes)) : decode(bytes));
            }
        });
        List<String> licences = stated(poms, contents);
        if (licences.isEmpty() && legal.isEmpty() && artifact != null) {
            sourceHeader(artifact).ifPresent(header -> legal.put("the header of its source files", header));
        }
        licences = licences.isEmpty() ? titleIn(legal) : licences;
        if (licences.isEmpty()) {
            return Optional.empty();
        }
        List<String> lines = new ArrayList<>();
        lines.add("\nLibrary: " + bundle.getFileName().toString().replaceFirst("\\.jar$", ""));
        Optional.ofNullable(artifact).ifPresent(known -> lines.add("Maven artifact: " + known));
        licences.forEach(licence -> lines.add("Licence: " + licence));
        Optional<String> home = poms.stream()
                .map(pom -> text(pom, "url"))
                .filter(url -> !url.isEmpty() && !url.contains("${"))
                .findFirst();
        // The home page stands for the source, as JavaBDD's pom gives another project's repository in its scm element.
        if (licences.stream().anyMatch(licence -> licence.matches("(?i).*(LGPL|Lesser General).*"))) {
            lines.add("Source code: " + home.orElseThrow(() -> new IOException("no source is known for " + bundle))
                    + (artifact == null ? "" : ", and the Maven artifact " + artifact + ":sources"));
            lines.add("It is a jar of its own, which you may replace with another build of the library.");
        } else {
            home.ifPresent(url -> lines.add("Home page: " + url));
        }
        legal.forEach((name, text) -> lines.add("Text " + numberOf(text) + ": " + name));
        return Optional.of(String.join("\n  ", lines) + "\n");
    }

    /** The library's pom, then its parents. */
    private List<Element> poms(Artifact artifact, Contents contents) throws IOException {
        List<String> embedded = contents.files.keySet().stream()
                .filter(name -> name.endsWith("/pom.xml"))
                .toList();
        Optional<Element> pom = artifact == null ? Optional.empty() : pomOf(artifact);
        if (pom.isEmpty() && embedded.size() == 1) {
            pom = Optional.of(xml(contents.files.get(embedded.get(0))));
        }
        List<Element> chain = new ArrayList<>();
        while (pom.isPresent()) {
            chain.add(pom.get());
            List<Element> parent = children(pom.get(), "parent");
            pom = parent.isEmpty() ? Optional.empty() : pomOf(Artifact.of(parent.get(0)));
        }
        return chain;
    }

    private Optional<Element> pomOf(Artifact artifact) throws IOException {
        Path file = artifact.file(repository, ".pom");
        return Files.exists(file) ? Optional.of(xml(Files.readAllBytes(file))) : Optional.empty();
    }

    /** The licences of the nearest pom that has some, or else that of the manifest. */
    private static List<String> stated(List<Element> poms, Contents contents) throws IOException {
        for (Element pom : poms) {
            List<String> licences = children(pom, "licenses").stream()
                    .flatMap(all -> children(all, "license").stream())
                    .map(licence -> (text(licence, "name") + " <" + text(licence, "url") + ">")
                            .replace("<>", "")
                            .strip())
                    .filter(licence -> !licence.isEmpty())
                    .toList();
            if (!licences.isEmpty()) {
                return licences;
            }
        }
        byte[] manifest = contents.files.getOrDefault("META-INF/MANIFEST.MF", new byte[0]);
        return Stream.ofNullable(new Manifest(new ByteArrayInputStream(manifest))
                        .getMainAttributes()
                        .getValue("Bundle-License"))
                .filter(licence -> !licence.isBlank())
                .toList();
    }

    /** The first licence that the texts name, or else a reference to a file that is called a licence. */
    private static List<String> titleIn(Map<String, String> legal) {
        Stream<String> titles = legal.entrySet().stream().flatMap(file -> KNOWN_TITLE
                .matcher(file.getValue().replaceAll("\\s+", " "))
                .results()
                .map(title -> title.group() + ", according to " + file.getKey()));
        Stream<String> files = legal.keySet().stream()
                .filter(name -> name.matches("(?i).*(licen[sc]e|copying).*")
                        && !legal.get(name).isBlank())
                .map(name -> "the text of " + name);
        return Stream.concat(titles, files).limit(1).toList();
    }

    /** The last resort, for which the site's pom fetches a library's sources. */
    private Optional<String> sourceHeader(Artifact artifact) throws IOException {
        Path sources = artifact.file(repository, "-sources.jar");
        return !Files.exists(sources)
                ? Optional.empty()
                : Contents.of(sources, ".*\\.java").files.values().stream()
                        .map(bytes -> LEADING_COMMENT.matcher(decode(bytes)))
                        .filter(Matcher::lookingAt)
                        .map(comment -> comment.group(1).strip())
                        .filter(comment -> KNOWN_TITLE.matcher(comment).find())
                        .findFirst();
    }

    private int numberOf(String text) {
        return numbers.computeIfAbsent(text.replaceAll("\\s+", ""), key -> {
            texts.add(text);
            return texts.size();
        });
    }

    private static String decode(byte[] bytes) {
        String text;
        try {
            text = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            text = new String(bytes, StandardCharsets.ISO_8859_1);
        }
        return text.replaceAll("\\R", "\n").replaceAll("^\n+", "").stripTrailing();
    }

    private static String withoutMarkup(String html) {
        String text = html.replaceAll("(?is)<head>.*?</head>|<!--.*?-->", "")
                .replaceAll("(?is)<a\\s[^>]*href=\"(http[^\"]*)\"[^>]*>(?!\\s*http)(.*?)</a>", "$2 ($1)")
                .replaceAll("(?i)</(p|h\\d|li)>|<br\\s*/?>", "\n")
                .replaceAll("<[^>]*>", "")
                .replaceAll("&(quot|[lr]dquo);", "\"")
                .replace("&nbsp;", " ")
                .replace("&copy;", "(c)")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&amp;", "&");
        return text.replaceAll("(?m)^\\h+|\\h+$", "")
                .replaceAll("\n{3,}", "\n\n")
                .strip();
    }

    private static Element xml(byte[] bytes) throws IOException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            return factory.newDocumentBuilder()
                    .parse(new ByteArrayInputStream(bytes))
                    .getDocumentElement();
        } catch (ParserConfigurationException | SAXException e) {
            throw new IOException(e);
        }
    }

    private static List<Element> children(Element parent, String tag) {
        NodeList all = parent.getChildNodes();
        return IntStream.range(0, all.getLength())
                .mapToObj(all::item)
                .filter(node -> node.getNodeName().equals(tag))
                .map(Element.class::cast)
                .toList();
    }

    private static String text(Element parent, String tag) {
        return children(parent, tag).stream()
                .map(child -> child.getTextContent().strip().replaceAll("\\s+", " "))
                .findFirst()
                .orElse("");
    }
}
