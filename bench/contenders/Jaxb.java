import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import javax.xml.bind.JAXBContext;
import javax.xml.bind.Unmarshaller;

/**
 * Reads a document into the classes that xjc has generated. It first prints the document as JAXB writes it again.
 * Then, for each number of milliseconds that it is sent, it reads for so long and prints the time of one reading.
 */
public class Jaxb {
  static volatile Object result;

  public static void main(String[] arguments) throws Exception {
    JAXBContext context = JAXBContext.newInstance(arguments[0]);
    byte[] bytes = Files.readAllBytes(Path.of(arguments[1]));
    Unmarshaller unmarshaller = context.createUnmarshaller();
    StringWriter written = new StringWriter();
    context.createMarshaller().marshal(unmarshaller.unmarshal(new ByteArrayInputStream(bytes)), written);
    System.out.println(Base64.getEncoder().encodeToString(written.toString().getBytes(StandardCharsets.UTF_8)));

    BufferedReader orders = new BufferedReader(new InputStreamReader(System.in));
    for (String line = orders.readLine(); line != null; line = orders.readLine()) {
      double goal = Double.parseDouble(line);
      long start = System.nanoTime();
      int runs = 0;
      double elapsed = 0;
      for (; elapsed < goal; runs++) {
        result = unmarshaller.unmarshal(new ByteArrayInputStream(bytes));
        elapsed = (System.nanoTime() - start) / 1e6;
      }
      System.out.println(elapsed / runs);
    }
  }
}
