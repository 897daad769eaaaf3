package org.tactus.codegen.fmu;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.Optional;

/**
 * Decides where a binary belongs in an FMU. The binary's own header decides, because $CC may be a cross compiler. The
 * folders of FMI 2.0 imply x86 processors, so other processors get the platform tuples of FMI 3.0.
 */
final class FmuPlatform {
    private static final int ELF = 0x464c457f;
    private static final int ELF_CLASS = 4;
    private static final int ELF_ORDER = 5;
    private static final int ELF_MACHINE = 18;
    private static final int MACH_O = 0xfeedfacf;
    private static final int MACH_O_UNIVERSAL = 0xbebafeca;
    private static final short DOS = 0x5a4d;
    private static final int PE_HEADER = 0x3c;

    /** The Linux platforms, by ELF machine and ELF class. The class is 1 for 32 bits and 2 for 64 bits. */
    private static final Map<String, String> LINUX = Map.of(
            "3/1", "linux32",
            "62/2", "linux64",
            "40/1", "aarch32-linux",
            "183/2", "aarch64-linux",
            "243/1", "riscv32-linux",
            "243/2", "riscv64-linux",
            "20/1", "ppc32-linux",
            "21/2", "ppc64-linux");

    private static final Map<Integer, String> MACOS = Map.of(0x01000007, "darwin64", 0x0100000c, "aarch64-darwin");
    private static final Map<Integer, String> WINDOWS =
            Map.of(0x14c, "win32", 0x8664, "win64", 0x1c4, "aarch32-windows", 0xaa64, "aarch64-windows");

    private FmuPlatform() {}

    /** Returns the path of a binary in the FMU, or nothing for an unknown format or processor. */
    static Optional<String> entryOf(byte[] binary, String identifier) {
        ByteBuffer header = ByteBuffer.wrap(binary).order(ByteOrder.LITTLE_ENDIAN);
        try {
            int magic = header.getInt(0);
            if (magic == ELF) {
                header.order(header.get(ELF_ORDER) == 1 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
                return entry(LINUX.get(header.getShort(ELF_MACHINE) + "/" + header.get(ELF_CLASS)), identifier + ".so");
            }
            if (magic == MACH_O || magic == MACH_O_UNIVERSAL) {
                return entry(
                        magic == MACH_O ? MACOS.get(header.getInt(Integer.BYTES)) : "darwin64", identifier + ".dylib");
            }
            if (header.getShort(0) == DOS) {
                int machine = Short.toUnsignedInt(header.getShort(header.getInt(PE_HEADER) + Integer.BYTES));
                return entry(WINDOWS.get(machine), identifier + ".dll");
            }
            return Optional.empty();
        } catch (IndexOutOfBoundsException e) {
            return Optional.empty();
        }
    }

    private static Optional<String> entry(String platform, String file) {
        return Optional.ofNullable(platform).map(folder -> "binaries/" + folder + "/" + file);
    }
}
