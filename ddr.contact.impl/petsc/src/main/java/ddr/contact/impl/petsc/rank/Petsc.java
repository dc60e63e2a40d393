package ddr.contact.impl.petsc.rank;

import com.sun.jna.Library;
import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** PETSc's C functions, by name. An Integer is passed as a long and an int[] at PETSc's own width, so that either width of index serves. */
final class Petsc {
    static final int INSERT = 1;
    static final int ADD = 2;
    static final int DECIDE = -1;

    private static final List<String> USUAL_NAMES = List.of("petsc_real", "petsc64_real", "petsc");

    /** RTLD_LAZY and RTLD_GLOBAL, since MPI's plug-ins look for its symbols. */
    private static final int OPEN_FLAGS = 0x101;

    /** Values of PetscDataType. */
    private static final int DOUBLE = 1;

    private static final int INDEX = 16;

    private final NativeLibrary library;
    private final Object world;
    private final boolean wide;

    /** Loads and starts PETSc and MPI. */
    Petsc(String name) {
        library = load(name.isEmpty() ? USUAL_NAMES : List.of(name));
        // Java takes some signals for its own null checks, which PETSc's handler would call a crash.
        call("PetscOptionsSetValue", null, "-no_signal_handler", null);
        call("PetscInitializeNoArguments");
        call("PetscPushErrorHandler", library.getFunction("PetscReturnErrorHandler"), null);
        Pointer communicator = library.getGlobalVariableAddress("PETSC_COMM_WORLD");
        world = has("ompi_mpi_comm_world") ? communicator.getPointer(0) : Integer.valueOf(communicator.getInt(0));
        wide = result("PetscDataTypeGetSize", INDEX).getLong(0) == Long.BYTES;
        Memory scalar = slot();
        call("PetscDataTypeFromString", "scalar", scalar, slot());
        if (scalar.getInt(0) != DOUBLE) {
            throw new IllegalStateException(
                    "This PETSc is not for real numbers in double precision. Name one that is with DDR_PETSC.");
        }
    }

    Object world() {
        return world;
    }

    int rank() {
        return result("MPI_Comm_rank", world).getInt(0);
    }

    int size() {
        return result("MPI_Comm_size", world).getInt(0);
    }

    void call(String function, @Nullable Object... arguments) {
        Object[] passed = Arrays.stream(arguments)
                .map(argument -> argument instanceof Integer whole
                        ? (Object) whole.longValue()
                        : wide && argument instanceof int[] indices
                                ? Arrays.stream(indices).asLongStream().toArray()
                                : argument)
                .toArray();
        int code = library.getFunction(function).invokeInt(passed);
        if (code != 0) {
            throw new IllegalStateException("PETSc's " + function + " failed: " + explain(code));
        }
    }

    /** Calls a function that returns something through its last argument. */
    Memory result(String function, @Nullable Object... arguments) {
        Memory slot = slot();
        @Nullable Object[] all = Arrays.copyOf(arguments, arguments.length + 1);
        all[arguments.length] = slot;
        call(function, all);
        return slot;
    }

    Pointer object(String function, @Nullable Object... arguments) {
        return result(function, arguments).getPointer(0);
    }

    void destroy(String kind, Pointer object) {
        call(kind + "Destroy", new PointerByReference(object));
    }

    int[] indices(Pointer array, int count) {
        return wide
                ? Arrays.stream(array.getLongArray(0, count))
                        .mapToInt(Math::toIntExact)
                        .toArray()
                : array.getIntArray(0, count);
    }

    /** Returns a sparse matrix with so many rows and columns on this rank, in threes. */
    Pointer matrix(int rows, int columns) {
        Pointer matrix = object("MatCreate", world);
        call("MatSetSizes", matrix, rows, columns, DECIDE, DECIDE);
        call("MatSetBlockSizes", matrix, 3, 3);
        call("MatSetType", matrix, "aij");
        return matrix;
    }

    void assemble(Pointer matrix) {
        call("MatAssemblyBegin", matrix, 0);
        call("MatAssemblyEnd", matrix, 0);
    }

    Pointer vector(int size) {
        Pointer vector = object("VecCreateMPI", world, size, DECIDE);
        call("VecSetBlockSize", vector, 3);
        return vector;
    }

    void write(double[] values, Pointer vector) {
        Memory array = result("VecGetArray", vector);
        if (values.length > 0) {
            array.getPointer(0).write(0, values, 0, values.length);
        }
        call("VecRestoreArray", vector, array);
    }

    double[] read(Pointer vector, int size) {
        Memory array = result("VecGetArrayRead", vector);
        double[] values = size == 0 ? new double[0] : array.getPointer(0).getDoubleArray(0, size);
        call("VecRestoreArrayRead", vector, array);
        return values;
    }

    /** Sets an option, unless the user has. */
    void prefer(String option, String value) {
        if (result("PetscOptionsHasName", null, null, option).getInt(0) == 0) {
            call("PetscOptionsSetValue", null, option, value);
        }
    }

    static Memory slot() {
        Memory slot = new Memory(Long.BYTES);
        slot.clear();
        return slot;
    }

    private String explain(int code) {
        Memory general = slot();
        Memory specific = slot();
        library.getFunction("PetscErrorMessage").invokeInt(new Object[] {code, general, specific});
        return Stream.of(general, specific)
                .map(text -> text.getPointer(0))
                .filter(Objects::nonNull)
                .map(text -> text.getString(0))
                .collect(Collectors.joining(". ", "", " (error " + code + ")."));
    }

    private boolean has(String symbol) {
        try {
            library.getGlobalVariableAddress(symbol);
            return true;
        } catch (UnsatisfiedLinkError absent) {
            return false;
        }
    }

    private static NativeLibrary load(List<String> names) {
        String reason = "";
        for (String name : names) {
            try {
                return NativeLibrary.getInstance(name, Map.of(Library.OPTION_OPEN_FLAGS, OPEN_FLAGS));
            } catch (UnsatisfiedLinkError absent) {
                reason = reason.isEmpty()
                        ? String.valueOf(absent.getMessage()).lines().limit(2).collect(Collectors.joining(" "))
                        : reason;
            }
        }
        throw new IllegalStateException(
                "PETSc cannot be loaded. Install it, as with apt install libpetsc-real3.18, or name its library with DDR_PETSC. "
                        + reason);
    }
}
