package dev.traitscope.app.diagram;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Advance widths read from an OpenType file, so that measuring text needs no toolkit. */
final class GlyphWidths {
  /** A character that the font lacks is drawn by another font; wide scripts take a whole em. */
  private static final float FALLBACK = 1;

  private static final int SEGMENTED_MAP_FORMAT = 4;

  private final ByteBuffer font;
  private final float[] advances = new float[Character.MAX_VALUE + 1];

  GlyphWidths(byte[] file) {
    font = ByteBuffer.wrap(file);
    Arrays.fill(advances, FALLBACK);
    float unitsPerEm = font.getChar(table("head") + 18);
    int metricCount = font.getChar(table("hhea") + 34);
    int metrics = table("hmtx");
    int map = segmentedMap();
    int columnBytes = font.getChar(map + 6);
    for (int row = 0; row < columnBytes; row += 2) {
      int last = font.getChar(map + 14 + row);
      int first = font.getChar(map + 16 + columnBytes + row);
      int delta = font.getChar(map + 16 + 2 * columnBytes + row);
      int offsetAt = map + 16 + 3 * columnBytes + row;
      int offset = font.getChar(offsetAt);
      for (int code = first; code <= last && code < Character.MAX_VALUE; code++) {
        int base = offset == 0 ? code : font.getChar(offsetAt + offset + 2 * (code - first));
        int glyph = (base + delta) & 0xFFFF;
        advances[code] = font.getChar(metrics + 4 * Math.min(glyph, metricCount - 1)) / unitsPerEm;
      }
    }
  }

  double advance(int codePoint) {
    return codePoint < advances.length ? advances[codePoint] : FALLBACK;
  }

  private int segmentedMap() {
    int maps = table("cmap");
    for (int i = 0; i < font.getChar(maps + 2); i++) {
      int map = maps + font.getInt(maps + 8 + 8 * i);
      if (font.getChar(map) == SEGMENTED_MAP_FORMAT) {
        return map;
      }
    }
    throw new IllegalStateException("the font has no Unicode character map");
  }

  private int table(String name) {
    int tag = ByteBuffer.wrap(name.getBytes(StandardCharsets.US_ASCII)).getInt();
    for (int i = 0; i < font.getChar(4); i++) {
      if (font.getInt(12 + 16 * i) == tag) {
        return font.getInt(20 + 16 * i);
      }
    }
    throw new IllegalStateException("the font has no table " + name);
  }
}
