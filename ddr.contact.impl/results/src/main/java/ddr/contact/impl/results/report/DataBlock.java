package ddr.contact.impl.results.report;

import ddr.contact.impl.results.format.Base64Numbers;
import ddr.contact.impl.results.format.Markup;
import java.io.IOException;
import java.io.OutputStream;

/** Binary numbers in an element of the page. */
@FunctionalInterface
interface DataBlock {
    void addTo(Base64Numbers numbers) throws IOException;

    static void write(String id, DataBlock content, OutputStream out) throws IOException {
        Markup.print(out, "<script type=\"application/octet-stream\" id=\"data-", id, "\">");
        Base64Numbers numbers = new Base64Numbers(out);
        content.addTo(numbers);
        numbers.finish();
        Markup.print(out, "</script>\n");
    }
}
