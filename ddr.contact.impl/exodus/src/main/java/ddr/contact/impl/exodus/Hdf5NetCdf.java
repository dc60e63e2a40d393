package ddr.contact.impl.exodus;

import ddr.contact.api.InputException;
import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Node;
import io.jhdf.dataset.DatasetBase;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A netCDF-4 file, through jHDF. Links are never followed, so it opens no other file. */
final class Hdf5NetCdf implements NetCdf {
    /** Deflate shrinks nothing more than this. */
    private static final long MOST_GROWTH = 1000;

    private final Map<String, Node> nodes;
    private long allowance;

    Hdf5NetCdf(byte[] bytes) {
        nodes = guarded(() -> HdfFile.fromBytes(bytes).getChildren());
        allowance = MOST_GROWTH * bytes.length;
    }

    @Override
    public boolean has(String variable) {
        return nodes.get(variable) instanceof Dataset;
    }

    @Override
    public int[] shape(String variable) {
        return guarded(dataset(variable)::getDimensions);
    }

    @Override
    public double[] values(String variable) {
        Dataset dataset = dataset(variable);
        long size = guarded(dataset::getSizeInBytes);
        if (size < 0 || size > Math.min(allowance, Integer.MAX_VALUE)) {
            throw NetCdf.damaged(variable + " claims " + size + " bytes");
        }
        allowance -= size;
        return guarded(() -> {
            if (dataset.getJavaType() == String.class) {
                return characters(dataset);
            }
            Object flat = dataset.getDataFlat();
            return flat == null
                    ? new double[0]
                    : IntStream.range(0, Array.getLength(flat))
                            .mapToDouble(k -> ((Number) Array.get(flat, k)).doubleValue())
                            .toArray();
        });
    }

    @Override
    public String text(String variable, String attribute) {
        Dataset dataset = dataset(variable);
        Attribute found = guarded(dataset::getAttributes).get(attribute);
        return found == null
                ? ""
                : guarded(() -> found.getData() instanceof String[] texts ? texts[0] : String.valueOf(found.getData()))
                        .trim();
    }

    /** Taken as strings of one byte each, letters of several bytes would be lost. */
    private static double[] characters(Dataset dataset) {
        ByteBuffer bytes = dataset instanceof DatasetBase stored && !dataset.isEmpty()
                ? stored.getDataBuffer()
                : ByteBuffer.allocate(0);
        return IntStream.range(0, bytes.limit()).mapToDouble(bytes::get).toArray();
    }

    private Dataset dataset(String variable) {
        if (nodes.get(variable) instanceof Dataset dataset) {
            return dataset;
        }
        throw NetCdf.damaged("it lacks " + variable);
    }

    /** The library tells of a damaged file by any unchecked exception. */
    private static <T> T guarded(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (RuntimeException | StackOverflowError | NoClassDefFoundError e) {
            throw new InputException(
                    "The HDF5 data is damaged, or packed otherwise than by deflate. Copy it again, or convert it with nccopy -k cdf5.",
                    e);
        }
    }
}
