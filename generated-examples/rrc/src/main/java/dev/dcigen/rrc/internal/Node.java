package dev.dcigen.rrc.internal;

import dev.dcigen.rrc.Source;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One ASN.1 value, whatever form printed it.
 *
 * <p>A SEQUENCE has named children, a SEQUENCE OF has children named {@link #ITEM}, a CHOICE has
 * one child, and anything else has text. Without the schema, XER cannot tell an ENUMERATED from a
 * CHOICE of NULL, so {@link #word} takes both. Looking into what is absent gives {@link #ABSENT}.
 *
 * <p>Two forms leave out names. Their readers put back those that they know, and {@link #word}
 * refuses any other, so read a name through that method and not through {@link #text}.
 */
public record Node(
    String name, String text, List<Node> children, String file, int line, Spelling spelling) {
  /** The name of a list's entries. */
  public static final String ITEM = "";

  /** What a dump leaves out. */
  public static final Node ABSENT = new Node("?", "", List.of(), "", 0);

  /** How the name of an extension starts that a decoder has passed over. It is pycrate's. */
  public static final String UNDECODED = "_ext_";

  /** A value that is spelt in full. */
  public Node(String name, String text, List<Node> children, String file, int line) {
    this(name, text, children, file, line, Spelling.FULL);
  }

  /** Whether the dump has this value. */
  public boolean exists() {
    return line > 0;
  }

  /** Whether this stands for an extension that is newer than the decoder's ASN.1. */
  public boolean isUndecoded() {
    return name.startsWith(UNDECODED);
  }

  /** This value, or the other where this is absent. */
  public Node or(Node other) {
    return exists() ? this : other;
  }

  /** This value with other children. */
  public Node with(List<Node> others) {
    return new Node(name, text, others, file, line, spelling);
  }

  /** This value without one of its members. */
  public Node without(String member) {
    return with(children.stream().filter(child -> !child.name.equals(member)).toList());
  }

  /** This value with these members, in place of any of their names. */
  public Node withMembers(List<Node> members) {
    List<Node> all = new ArrayList<>(children);
    members.forEach(member -> all.removeIf(child -> child.name.equals(member.name)));
    all.addAll(members);
    return with(all);
  }

  /** This value under another name. */
  public Node named(String other) {
    return new Node(other, text, children, file, line, spelling);
  }

  /** This value as a form spells it. */
  public Node spelt(Spelling other) {
    return new Node(name, text, children, file, line, other);
  }

  /** This value with the number of a capture's frame in place of its lines; 0 changes nothing. */
  public Node inFrame(int frame) {
    if (frame == 0 || !exists()) {
      return this;
    }
    List<Node> moved = children.stream().map(child -> child.inFrame(frame)).toList();
    return new Node(name, text, moved, file, frame, spelling);
  }

  /** The member of this name. */
  public Node get(String member) {
    Node found = ABSENT;
    for (Node child : children) {
      if (child.name.equals(member)) {
        if (found.exists()) {
          throw child.refusal(member + " is given twice; the first is on line " + found.line + ".");
        }
        found = child;
      }
    }
    return found;
  }

  /** The member at the end of a path. */
  public Node at(String... path) {
    Node node = this;
    for (String member : path) {
      node = node.get(member);
    }
    return node;
  }

  /** Whether there is a member of this name. */
  public boolean has(String member) {
    for (Node child : children) {
      if (child.name.equals(member)) {
        return true;
      }
    }
    return false;
  }

  /** The member that the dump must have. */
  public Node require(String member) {
    Node found = get(member);
    if (!found.exists()) {
      throw new MissingMember(this, label(), member);
    }
    return found;
  }

  /** What a SetupRelease member sets up, under the member's name. */
  public Node setup(String member) {
    Node choice = get(member);
    if (choice.has("setup")) {
      return choice.get("setup").named(member);
    }
    choice.checkNamed();
    if (!choice.isRelease()) {
      throw choice.refusal(member + " is neither setup nor release.");
    }
    return ABSENT;
  }

  /** The content of a member that is a SetupRelease in some versions, and plain in others. */
  public Node given(String member) {
    Node value = get(member);
    if (value.isRelease()) {
      return ABSENT;
    }
    return value.has("setup") ? setup(member) : value;
  }

  /** Whether a SetupRelease says release, which srsRAN prints as an empty object. */
  public boolean isRelease() {
    return isStatedRelease() || (text.isEmpty() && children.isEmpty());
  }

  /** Whether a value of any type says release in so many words. */
  public boolean isStatedRelease() {
    return text.equals("release") || has("release");
  }

  /** The entry of a list at this place. */
  public Node item(int index) {
    return index < children.size() ? children.get(index) : ABSENT;
  }

  /** The entries of a list of ENUMERATED, which XER writes without an element around each. */
  public List<Node> entries() {
    return children.stream()
        .map(item -> item.name.equals(ITEM) ? item.leaf(item.shown()) : item.leaf(item.name))
        .map(item -> item.named(name))
        .toList();
  }

  private Node leaf(String value) {
    return new Node(name, value, List.of(), file, line, spelling);
  }

  /** The entry of a list whose member has this value. */
  public Node item(String idMember, int id) {
    for (Node item : children) {
      if (item.require(idMember).integer() == id) {
        return item;
      }
    }
    return ABSENT;
  }

  /** The first value of this name at any depth. */
  public Node find(String member) {
    for (Node child : children) {
      Node found = child.name.equals(member) ? child : child.find(member);
      if (found.exists()) {
        return found;
      }
    }
    return ABSENT;
  }

  /** Every value of this name at any depth. */
  public List<Node> findAll(String member) {
    List<Node> found = new ArrayList<>();
    for (Node child : children) {
      found.addAll(child.name.equals(member) ? List.of(child) : child.findAll(member));
    }
    return found;
  }

  /** The name of an ENUMERATED value or of a CHOICE's alternative; empty where there is none. */
  public String word() {
    checkNamed();
    return shown();
  }

  /** Each name that {@link #word} may be: one, unless the form prints several alike. */
  public List<String> possibleWords() {
    return spelling == Spelling.UNDECIDED ? List.of(text.split(" ", -1)) : List.of(word());
  }

  /** Whether {@link #word} is this one, or the INTEGER has these digits. */
  public boolean is(String word) {
    boolean digits = !word.isEmpty() && Character.isDigit(word.charAt(0));
    return word.equals(digits ? text : word());
  }

  private String shown() {
    return children.isEmpty() ? text : children.get(0).name;
  }

  private void checkNamed() {
    if (spelling.hidesName()) {
      throw refusal(Reason.UNSUPPORTED, spelling.whyHidden(label(), text));
    }
  }

  /** The {@link #word}, which must be one of these. */
  public String oneOf(String... words) {
    if (!Arrays.asList(words).contains(word())) {
      throw unexpected("one of " + String.join(", ", words));
    }
    return word();
  }

  /** A BOOLEAN, false where it is absent. */
  public boolean isTrue() {
    if (exists() && !word().equalsIgnoreCase("true") && !word().equalsIgnoreCase("false")) {
      throw unexpected("true or false");
    }
    return word().equalsIgnoreCase("true");
  }

  /** An INTEGER. */
  public int integer() {
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException e) {
      throw unexpected("an integer");
    }
  }

  /** An INTEGER in this range. */
  public int integer(int min, int max) {
    int value = integer();
    if (value < min || value > max) {
      throw unexpected("from " + min + " to " + max);
    }
    return value;
  }

  /** The number in an ENUMERATED value such as {@code n4}, {@code kHz30} or {@code ports2}. */
  public int number() {
    String digits = word().replaceFirst("^[A-Za-z]+(\\d{1,5})(-[rv]\\d+)?$", "$1");
    if (digits.equals(word())) {
      throw unexpected("a name that ends in a number");
    }
    return Integer.parseInt(digits);
  }

  /** A BIT STRING of this size, first bit first. */
  public String bits(int size) {
    return BitStrings.of(text, size, spelling)
        .orElseThrow(() -> unexpected("a string of " + size + " bits"));
  }

  /** Where the value stands. */
  public Source source() {
    return new Source(file, line, name);
  }

  /** A sentence that starts with where the value stands. */
  public String say(String sentence) {
    return exists() ? file + ":" + line + ": " + sentence : sentence;
  }

  /** A refusal of a malformed value, which starts with where the value stands. */
  public DciException refusal(String sentence) {
    return refusal(Reason.MALFORMED, sentence);
  }

  /** The same for another reason. */
  public DciException refusal(Reason reason, String sentence) {
    return new DciException(reason, exists() && !name.isEmpty() ? name : null, say(sentence));
  }

  private DciException unexpected(String expected) {
    String value = shown().length() > 60 ? shown().substring(0, 60) + "..." : shown();
    return refusal(label() + " is \"" + value + "\", but must be " + expected + ".");
  }

  private String label() {
    return name.equals(ITEM) ? "the entry" : name;
  }
}
