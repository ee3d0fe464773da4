package atoll.internal.formats;

import java.util.List;

/** One small valid file for each reader, with an accented name where the format has names. */
final class Samples {
  static final List<String> PROBLEMS =
      List.of(
          "NAME: Zürich\nTYPE: TSP\nDIMENSION: 4\nEDGE_WEIGHT_TYPE: EUC_2D\nFIXED_EDGES_SECTION\n1 3\n-1\nNODE_COORD_SECTION\n1 0 0\n2 30.5 0\n3 0 -40\n4 1e2 7\nEOF\n",
          "TYPE: TSP\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: LOWER_DIAG_ROW\nEDGE_WEIGHT_SECTION\n0\n3 0\n4 5 0\nDISPLAY_DATA_SECTION\n1 0 0\n2 3 0\n3 0 4\nEOF\n",
          "City,Note,Lat,Lon\nZürich,\"a, b\",47.37,8.54\nMálaga,,36.72,-4.42\nOslo,c,59.91,10.75\nRome,d,41.9,12.5\n",
          "Stops\nname;location\nZürich;(47.37, 8.54)\nb;(36.72, -4.42)\nc;59°54'N 10°45'E\n",
          "4\n1 0.5 2\n2 3 4.25\n3 -5 6\n4 7 8\n",
          ",Zürich,b,c,d\nZürich,0,1.5,2,3\nb,4,0,inf,6\nc,7,8,0,9\nd,10,11,12,0\n",
          "0\t1,5\t2\t3\n4\t0\t5\t6\n7\t8\t0\t9\n10\t11\t12\t0\n",
          "[{\"name\": \"Zürich\", \"x\": 1, \"y\": 2},\n{\"name\": \"b\", \"x\": 3, \"y\": 4}]\n",
          "{\"type\": \"FeatureCollection\", \"features\": [\n{\"properties\": {\"name\": \"Zürich\"}, \"geometry\": {\"type\": \"Point\", \"coordinates\": [8.5, 47.4]}},\n"
              + "{\"id\": 2, \"geometry\": {\"type\": \"MultiPoint\", \"coordinates\": [[1, 2], [3, 4]]}}]}\n",
          "{\"code\": \"Ok\", \"durations\": [[0, 1.5],\n[2, 0]],\n\"sources\": [{\"name\": \"Zürich\", \"location\": [8, 47]}, {\"name\": \"b\", \"location\": [9, 48]}]}\n",
          "{\"depart\": 1, \"service\": [0, 1, 1], \"passThrough\": true, \"names\": [\"Zürich\", \"b\", \"c\"],\n\"bands\": [{\"from\": 0, \"times\": [[0, 1, 2], [1, 0, null], [2, 1, 0]]},\n"
              + "{\"from\": 4, \"times\": [[0, 2, 2], [1, 0, null], [3, 1, 0]]}]}\n",
          "3\n0 1 2\n1 0 1.5\n2 1 0\n0 50\n1 9\n2 20\n",
          "{\"names\": [\"Zürich\", \"b\"], \"windows\": [null, [1, 5]], \"return\": [0, 9],\n\"bands\": [{\"from\": 0, \"times\": [[0, 1], [1, 0]]}]}\n",
          "Stop Name   x    y   Due Date\nZürich HB   1    2         10\nb          30  4.5\nc           5    6         12\n",
          "Zürich b {'weight': 1.5}\nb c {'weight': 2}\nc Zürich {'weight': 3}\n",
          "from,to,km\nZürich,b,1.5\nb,c,2\nc,d,3\nd,Zürich,4\nb,d,5\n",
          "name,Zürich,b,c\nZürich,0,1:05:00,0:20:00\nb,1:00:00,0,0:30:00\nc,0:25:00,0:35:00,0\n",
          "<gpx>\n<wpt lat=\"47.4\" lon=\"8.5\"><name>Zürich</name></wpt>\n<wpt lat=\"1\" lon=\"2\"/>\n</gpx>\n",
          "<kml>\n<Placemark><name>Zürich</name><Point><coordinates>8.5,47.4,0</coordinates></Point></Placemark>\n<Placemark><Point><coordinates>1,2</coordinates></Point></Placemark>\n</kml>\n",
          "{\"stops\": [{\"name\": \"Zürich\", \"at\": {\"lat\": 47.4, \"lon\": 8.5}},\n{\"name\": \"b\", \"at\": {\"lat\": 1, \"lon\": 2}}]}\n",
          "{\"name\": \"Zürich\", \"x\": 1, \"y\": 2}\n{\"name\": \"b\", \"x\": 3, \"y\": 4}\n",
          "{\"Zürich\": {\"b\": 1, \"c\": 2},\n\"b\": {\"Zürich\": 3, \"c\": 4},\n\"c\": {\"Zürich\": 5, \"b\": 6}}\n",
          "{\"sources_to_targets\": {\"durations\": [[0, 60],\n[70, 0]], \"distances\": [[0, 1.5], [2, 0]]}, \"units\": \"kilometers\"}\n",
          "[{\"originIndex\": 0, \"destinationIndex\": 1, \"duration\": \"60s\", \"condition\": \"ROUTE_EXISTS\"},\n{\"originIndex\": 1, \"destinationIndex\": 0, \"duration\": \"70s\", \"condition\": \"ROUTE_EXISTS\"}]\n",
          "{\"origin_addresses\": [\"Zürich\", \"b\"], \"destination_addresses\": [\"Zürich\", \"b\"], \"status\": \"OK\", \"rows\": [\n{\"elements\": [{\"status\": \"OK\", \"duration\": {\"value\": 0}}, {\"status\": \"OK\", \"duration\": {\"value\": 60}}]},\n{\"elements\": [{\"status\": \"OK\", \"duration\": {\"value\": 70}}, {\"status\": \"OK\", \"duration\": {\"value\": 0}}]}]}\n",
          "{\"vehicles\": [{\"id\": 1, \"start_index\": 0, \"end_index\": 0}],\n\"jobs\": [{\"id\": 1, \"description\": \"Zürich\", \"location_index\": 1}],\n\"matrices\": {\"car\": {\"durations\": [[0, 60], [70, 0]]}}}\n");

  /** The problem that {@link #TOURS} belong to. */
  static final String CITIES = PROBLEMS.get(2);

  /** Each visits Oslo, Zürich, Rome and Málaga. */
  static final List<String> TOURS =
      List.of(
          "NAME: t\nTYPE: TOUR\nDIMENSION: 4\nTOUR_SECTION\n3\n1\n4 2\n-1\nEOF\n",
          "3\n1\n4\n2\n",
          "3, 1, 4, 2, 3",
          "2 0 3 1",
          "4\n2 0 3 1\n",
          "[3, 1, 4, 2]",
          "<gpx>\n<wpt lat=\"0\" lon=\"0\"><cmt>stop 1, place 3</cmt></wpt>\n<wpt lat=\"0\" lon=\"0\"><name>Zürich</name></wpt>\n<wpt lat=\"0\" lon=\"0\"><cmt>stop 3, place 4</cmt></wpt>\n<wpt lat=\"0\" lon=\"0\"><cmt>stop 4, place 2</cmt></wpt>\n</gpx>",
          "Oslo\nZürich\nrome\nMa\u0301laga\n",
          "Oslo -> Zürich -> Rome -> Málaga -> Oslo",
          "[\"Oslo\", \"Zürich\", \"Rome\", \"Málaga\"]",
          "{\"length\": 9.5, \"islands\": [{\"best\": 9.5}], \"tour\": [3, 1, 4, 2]}",
          "\uFEFFstop,place,City,leg,total\n1,3,Oslo,1.5,0\n2,1,\"Zürich, ZH\",2,1.5\n3,4,Rome,3,3.5\n4,2,Málaga,3,6.5\n",
          "stop;place;leg\n2;1;0,5\n4;2;0,5\n1;3;0,5\n3;4;0,5\n",
          "{\"features\": [{\"geometry\": {\"type\": \"LineString\", \"coordinates\": []}, \"properties\": {}},\n"
              + String.join(",\n", point(2, 1), point(1, 3), point(3, 4), point(4, 2))
              + "]}");

  private Samples() {}

  private static String point(int stop, int place) {
    return "{\"geometry\": {\"type\": \"Point\", \"coordinates\": [0, 0]}, \"properties\": {\"stop\": "
        + stop
        + ", \"place\": "
        + place
        + "}}";
  }
}
