package org.yangpp.semantics.data.tree;

import com.google.common.net.InetAddresses;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.util.Locale;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.types.BuiltinType;
import org.yangpp.semantics.types.YangType;

/** The canonical forms that RFC 6991 gives to some of its string types, in prose only. */
public enum StandardForm {
  NONE,
  LOWER_CASE,
  IPV6_ADDRESS,
  PREFIX;

  static StandardForm of(YangType type) {
    for (YangType at = type; at != null && type.builtin() == BuiltinType.STRING; at = at.base()) {
      Statement typedef = at.typedef();
      StandardForm form =
          switch (typedef == null ? "" : typedef.module().name() + ":" + typedef.value()) {
            case "ietf-inet-types:ipv6-address" -> IPV6_ADDRESS;
            case "ietf-inet-types:ipv4-prefix", "ietf-inet-types:ipv6-prefix" -> PREFIX;
            case "ietf-inet-types:domain-name",
                "ietf-yang-types:mac-address",
                "ietf-yang-types:phys-address",
                "ietf-yang-types:hex-string",
                "ietf-yang-types:uuid" ->
                LOWER_CASE;
            default -> NONE;
          };
      if (form != NONE) {
        return form;
      }
    }
    return NONE;
  }

  /** The canonical form of a text that matches the type's patterns. */
  String canonical(String text) {
    try {
      return switch (this) {
        case NONE -> text;
        case LOWER_CASE -> text.toLowerCase(Locale.ROOT);
        case IPV6_ADDRESS -> address(text);
        case PREFIX -> prefix(text);
      };
    } catch (IllegalArgumentException | UnknownHostException looserThanThePattern) {
      return text;
    }
  }

  private static String address(String text) throws UnknownHostException {
    int zone = text.contains("%") ? text.indexOf('%') : text.length();
    return format(bytes(text.substring(0, zone))) + text.substring(zone);
  }

  private static String prefix(String text) throws UnknownHostException {
    int slash = Math.max(0, text.indexOf('/'));
    byte[] bytes = bytes(text.substring(0, slash));
    int length = Integer.parseInt(text.substring(slash + 1));
    for (int bit = length; bit < bytes.length * 8; bit++) {
      bytes[bit / 8] &= (byte) ~(0x80 >> (bit % 8));
    }
    return format(bytes) + "/" + length;
  }

  private static byte[] bytes(String literal) {
    byte[] bytes = InetAddresses.forString(literal).getAddress();
    if (bytes.length == 16 || !literal.contains(":")) {
      return bytes;
    }
    // Java reads an IPv4-mapped address as the IPv4 address itself.
    return ByteBuffer.allocate(16).putShort(10, (short) -1).put(12, bytes).array();
  }

  private static String format(byte[] bytes) throws UnknownHostException {
    String text = InetAddresses.toAddrString(InetAddress.getByAddress(bytes));
    return bytes.length == 16 && !text.contains(":") ? "::ffff:" + text : text;
  }
}
