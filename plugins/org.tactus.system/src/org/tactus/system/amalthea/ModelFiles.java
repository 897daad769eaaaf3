package org.tactus.system.amalthea;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.io.Encoding;
import org.tactus.core.io.TextFiles;

/** Finds and reads the files of a model. A reference never names the file to open, so only one folder is read. */
final class ModelFiles {
    private ModelFiles() {}

    /** Reads a file, and those files of its folder that refer to it or to which it refers, directly or not. */
    static Model read(Path path, Omissions omissions) {
        Model model = new Model(texts(path).stream().map(XmlReader::read).toList());
        List<Model> others = neighbours(path, model.refersOutside(), omissions);
        for (int i = 0; i < others.size(); i++) {
            Model other = others.get(i);
            if (!other.repeats(model) && (model.needs(other) || other.needs(model))) {
                model.add(others.remove(i));
                i = -1;
            }
        }
        // Without a mapping, nothing refers to the hardware of a split model.
        List<Model> hardware = others.stream()
                .filter(other ->
                        !other.all("hwModel").isEmpty() && other.all("swModel").isEmpty())
                .toList();
        if (model.refersOutside() && model.all("hwModel").isEmpty() && hardware.size() == 1) {
            model.add(hardware.get(0));
            others.remove(hardware.get(0));
        }
        others.stream()
                .filter(other -> other.needs(model))
                .forEach(other -> omissions.add(Omission.RIVAL_FILE, other.roots.get(0)));
        return model;
    }

    private static List<Model> neighbours(Path path, boolean isPart, Omissions omissions) {
        List<Model> found = new ArrayList<>();
        long characters = 0;
        for (Path file : beside(path)) {
            try {
                List<SourceFile> texts = texts(file);
                if (isPart || texts.stream().anyMatch(text -> text.text().contains("href"))) {
                    characters += texts.stream()
                            .mapToLong(text -> text.text().length())
                            .sum();
                    found.add(new Model(texts.stream().map(XmlReader::read).toList()));
                }
            } catch (DiagnosticException e) {
                omissions.unreadable(e.diagnostic());
            }
            if (characters > Limits.FILE_BYTES) {
                throw Problem.LIMIT
                        .at(Place.of(path), "the size of the models beside this file", Limits.FILE_BYTES + " bytes")
                        .toException();
            }
        }
        return found;
    }

    private static List<Path> beside(Path path) {
        try (Stream<Path> files = Files.list(path.toAbsolutePath().getParent())) {
            return files.map(Path::getFileName)
                    .filter(name -> AmaltheaImport.isModel(name.toString()) && !name.equals(path.getFileName()))
                    .sorted()
                    .map(path::resolveSibling)
                    .filter(Files::isRegularFile)
                    .toList();
        } catch (IOException e) {
            throw Problem.UNREADABLE.at(Place.of(path), TextFiles.reason(e)).toException();
        }
    }

    private static List<SourceFile> texts(Path path) {
        try (InputStream in = Files.newInputStream(path)) {
            byte[] bytes = bounded(in, Limits.FILE_BYTES, path);
            boolean isZipped = bytes.length > 2 && bytes[0] == 'P' && bytes[1] == 'K';
            return isZipped ? unzip(bytes, path) : List.of(text(path, bytes));
        } catch (IOException e) {
            throw Problem.UNREADABLE.at(Place.of(path), TextFiles.reason(e)).toException();
        }
    }

    private static List<SourceFile> unzip(byte[] bytes, Path path) {
        List<SourceFile> texts = new ArrayList<>();
        int room = Limits.FILE_BYTES;
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes), StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                byte[] contents = bounded(zip, room, path);
                room -= contents.length;
                String name = entry.getName().replaceFirst("(?s).*/", "").replaceAll("[^\\w.-]", "_");
                // EMF calls the only entry ResourceContents. Names with a leading dot are the file system's notes.
                if (!name.startsWith(".") && (AmaltheaImport.isModel(name) || name.equals("ResourceContents"))) {
                    texts.add(text(path.resolveSibling(path.getFileName() + "!" + name), contents));
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            throw Problem.AMALTHEA_SYNTAX
                    .at(Place.of(path), "the zip archive is damaged")
                    .toException();
        }
        if (texts.isEmpty()) {
            throw Problem.AMALTHEA_SYNTAX
                    .at(Place.of(path), "the zip archive holds no .amxmi file")
                    .toException();
        }
        return texts;
    }

    private static byte[] bounded(InputStream in, int room, Path path) throws IOException {
        byte[] bytes = in.readNBytes(room + 1);
        if (bytes.length > room) {
            throw Problem.LIMIT
                    .at(Place.of(path), "this file", Limits.FILE_BYTES + " bytes")
                    .toException();
        }
        return bytes;
    }

    private static SourceFile text(Path path, byte[] bytes) {
        return new SourceFile(path, Encoding.of(bytes).decode(bytes));
    }
}
