package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tactus.lsp.FileUris;

/** The forms of RFC 8089, with those of its appendix E, and the two spellings of a drive that the protocol names. */
class FileUriTest {
    @ParameterizedTest
    @CsvSource({
        "file:///c%3A/my%20work/a.psy, C:\\my work\\a.psy",
        "file:///c%3a/a.psy, C:\\a.psy",
        "file:///C:/my work/caf\u00e9.psy, C:\\my work\\caf\u00e9.psy",
        "file:/C:/a.psy, C:\\a.psy",
        "file:c:/a.psy, C:\\a.psy",
        "file://c:/a.psy, C:\\a.psy",
        "file:///c|/a.psy, C:\\a.psy",
        "file:///c:\\work\\a.psy, C:\\work\\a.psy",
        "file:///d%3A, D:\\",
        "FILE://localhost/c:/a.psy, C:\\a.psy",
        "file://server/share/a%23.psy, \\\\server\\share\\a#.psy",
        "file://wsl%24/Debian/a.psy, \\\\wsl$\\Debian\\a.psy",
        "file:////server/share/a.psy, \\\\server\\share\\a.psy",
        "file://///server/share/a.psy, \\\\server\\share\\a.psy",
        "untitled:c%3A/a.psy,"
    })
    void onWindows(String uri, String path) {
        assertEquals(Optional.ofNullable(path), FileUris.pathOf(uri, true));
    }

    @ParameterizedTest
    @CsvSource({
        "file:///home/caf%C3%A9/a+b.psy, /home/caf\u00e9/a+b.psy",
        "file:///c%3A/a.psy, /c:/a.psy",
        "file:///C#/100%/why?.psy, /C#/100%/why?.psy",
        "file:///%2541/a\\b.psy, /%41/a\\b.psy",
        "file://localhost/a.psy, /a.psy",
        "file:/a.psy, /a.psy",
        "file://server/a.psy,",
        "file:a.psy,"
    })
    void elsewhere(String uri, String path) {
        assertEquals(Optional.ofNullable(path), FileUris.pathOf(uri, false));
    }
}
