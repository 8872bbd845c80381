import java.nio.charset.StandardCharsets;

/** One phase for each kind of string intrinsic. A comment gives the bytes of text that it touches. */
public class Texts {
  static void findChar(String text) {
    text.indexOf('b'); // findChar=1001
  }

  static void findWideChar(String text) {
    text.indexOf('b'); // findWideChar=2002
  }

  static void findText(String text) {
    text.indexOf("ab"); // findText=1003
  }

  static void compare(String text, String other) {
    text.compareTo(other); // compare=2002
  }

  static void equate(String text, String other) {
    text.equals(other); // equate=2002
  }

  static void widen(String text) {
    text.toCharArray(); // widen=3003
  }

  static void narrow(String text) {
    text.getBytes(StandardCharsets.ISO_8859_1); // narrow=3003
  }

  public static void main(String[] args) {
    String text = "a".repeat(1000) + "b";
    String other = "a".repeat(1000) + "c";
    findChar(text);
    findWideChar("\u0416".repeat(1000) + "b");
    findText(text);
    compare(text, other);
    equate(text, other);
    widen(text);
    narrow("\u0416".repeat(1000) + "b");
  }
}
