package ddr.contact.impl.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import ddr.contact.api.Monitor;
import ddr.contact.api.io.Case;
import ddr.contact.api.solver.Solution;
import java.io.IOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Assertions;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Reads a folder of results back with parsers that share no code with the writer's formats. */
record Written(Path folder) {
    static Written of(Solution solution, Path folder) throws IOException {
        return of(solution, "mesh = \"model.msh\"\n", folder);
    }

    static Written of(Solution solution, String caseText, Path folder) throws IOException {
        Case source = Samples.source(Samples.problem(solution.split().mesh()), caseText);
        new FolderResultWriter().write(solution, source, source.options(), folder, Monitor.NONE);
        return new Written(folder);
    }

    JsonNode summary() throws IOException {
        return new ObjectMapper().readTree(folder.resolve("summary.json").toFile());
    }

    List<CSVRecord> rows() throws IOException {
        try (Reader in = Files.newBufferedReader(folder.resolve("fractures.csv"))) {
            return CSVFormat.RFC4180.builder().setHeader().get().parse(in).getRecords();
        }
    }

    List<Element> elements(String file, String tag) throws Exception {
        NodeList nodes = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve(file).toFile())
                .getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    Map<String, double[]> arrays(String file) throws Exception {
        Map<String, double[]> arrays = new LinkedHashMap<>();
        for (Element array : elements(file, "DataArray")) {
            String text = array.getTextContent().strip();
            boolean ascii = array.getAttribute("format").equals("ascii");
            arrays.put(
                    array.getAttribute("Name"),
                    ascii ? new double[] {Double.parseDouble(text)} : decode(array.getAttribute("type"), text));
        }
        return arrays;
    }

    List<String> names() throws IOException {
        List<String> names = new ArrayList<>();
        try (var files = Files.list(folder)) {
            files.map(file -> file.getFileName().toString()).sorted().forEach(names::add);
        }
        return names;
    }

    private static double[] decode(String type, String text) {
        ByteBuffer bytes = ByteBuffer.wrap(Base64.getDecoder().decode(text)).order(ByteOrder.LITTLE_ENDIAN);
        Assertions.assertEquals(bytes.remaining() - Long.BYTES, bytes.getLong(), "the length in the header");
        DoubleStream.Builder values = DoubleStream.builder();
        while (bytes.hasRemaining()) {
            values.add(
                    switch (type) {
                        case "Float64" -> bytes.getDouble();
                        case "Int64" -> (double) bytes.getLong();
                        case "Int32" -> bytes.getInt();
                        default -> bytes.get();
                    });
        }
        return values.build().toArray();
    }
}
