package atoll.internal.formats.table;

import atoll.internal.formats.text.Names;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What a column's title says that it holds. */
enum Role {
  LATITUDE(
      "lat",
      "lats",
      "latitude",
      "latitud",
      "latitudine",
      "breite",
      "breitengrad",
      "breedtegraad",
      "широта",
      "緯度",
      "纬度",
      "위도"),
  LONGITUDE(
      "lon",
      "lons",
      "lng",
      "lngs",
      "long",
      "longs",
      "longitude",
      "longitud",
      "longitudine",
      "lange",
      "laenge",
      "langengrad",
      "laengengrad",
      "lengtegraad",
      "долгота",
      "経度",
      "经度",
      "경도"),
  X("x", "xcoord", "easting"),
  Y("y", "ycoord", "northing"),
  Z("z", "zcoord"),
  LATITUDE_LONGITUDE("latlon", "latlng", "latlong"),
  LONGITUDE_LATITUDE("lonlat", "lnglat", "longlat"),
  INDEX("id", "no", "nr", "index", "idx", "number", "node", "unnamed"),
  OTHER;

  private static final int LONGEST = 100;
  private static final Pattern ACCENT = Pattern.compile("[\u0300-\u036f]");
  private static final Pattern GAP = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");

  /** Words that add nothing to a title such as "Latitude (deg)". */
  private static final Set<String> FILLERS =
      Set.of(
          "coord",
          "coords",
          "coordinate",
          "coordinates",
          "pos",
          "position",
          "gps",
          "geo",
          "deg",
          "degrees",
          "decimal",
          "dd",
          "wgs84",
          "m",
          "km",
          "mm");

  private final String spellings;

  Role(String... words) {
    spellings = " " + String.join(" ", words) + " ";
  }

  /** The role that some word of a title gives, as "lat" does in "pickup_lat". */
  static Role of(String title) {
    List<Role> roles =
        words(title).stream().map(Role::ofWord).filter(role -> role != OTHER).toList();
    if (roles.equals(List.of(LATITUDE, LONGITUDE))) {
      return LATITUDE_LONGITUDE;
    }
    if (roles.equals(List.of(LONGITUDE, LATITUDE))) {
      return LONGITUDE_LATITUDE;
    }
    return roles.size() == 1 ? roles.get(0) : OTHER;
  }

  /** Whether a row of titles says where the coordinates are. */
  static boolean nameCoordinates(List<String> titles) {
    List<Role> roles = titles.stream().map(Role::of).toList();
    return (roles.contains(LATITUDE) && roles.contains(LONGITUDE))
        || (roles.contains(X) && roles.contains(Y))
        || roles.contains(LATITUDE_LONGITUDE)
        || roles.contains(LONGITUDE_LATITUDE);
  }

  /** The columns with this role; only those whose titles say nothing else, if there are such. */
  List<Integer> columns(List<String> header) {
    List<Integer> loose = new ArrayList<>();
    List<Integer> exact = new ArrayList<>();
    for (int column = 0; column < header.size(); column++) {
      if (of(header.get(column)) == this) {
        (words(header.get(column)).size() == 1 ? exact : loose).add(column);
      }
    }
    return exact.isEmpty() ? loose : exact;
  }

  boolean isCoordinate() {
    return this != INDEX && this != OTHER;
  }

  /**
   * Whether one letter added, dropped, changed or swapped with the next would make one word the
   * other.
   */
  private static boolean differsBySlip(String word, String right) {
    int at = 0;
    while (at < Math.min(word.length(), right.length()) && word.charAt(at) == right.charAt(at)) {
      at++;
    }
    String rest = word.substring(at);
    String wanted = right.substring(at);
    String onward = rest.substring(Math.min(1, rest.length()));
    String wantedOnward = wanted.substring(Math.min(1, wanted.length()));
    return onward.equals(wanted)
        || rest.equals(wantedOnward)
        || onward.equals(wantedOnward)
        || (rest.length() > 1
            && (rest.charAt(1) + rest.substring(0, 1) + rest.substring(2)).equals(wanted));
  }

  private static Role ofWord(String word) {
    for (Role role : values()) {
      if (role.spellings.contains(" " + word + " ")) {
        return role;
      }
    }
    if (word.startsWith("la") && differsBySlip(word, "latitude")) {
      return LATITUDE;
    }
    return word.startsWith("l") && differsBySlip(word, "longitude") ? LONGITUDE : OTHER;
  }

  /** A title's words in lower case, without those that add nothing. */
  static List<String> words(String title) {
    return allWords(title).stream().filter(word -> !FILLERS.contains(word)).toList();
  }

  static List<String> allWords(String title) {
    String plain =
        title.length() > LONGEST
            ? ""
            : ACCENT.matcher(Normalizer.normalize(title, Normalizer.Form.NFKD)).replaceAll("");
    return GAP.splitAsStream(Names.tidy(plain))
        .map(word -> word.toLowerCase(Locale.ROOT))
        .filter(word -> !word.isEmpty())
        .toList();
  }
}
