package org.riserva.archive.backup;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of column in the archive, each with a text form that loses nothing on either database.
 */
enum ColumnType {
  TEXT(Types.VARCHAR, String.class, text -> text),
  INTEGER(Types.INTEGER, Integer.class, Integer::valueOf),
  LONG(Types.BIGINT, Long.class, Long::valueOf),
  REAL(Types.DOUBLE, Double.class, Double::valueOf),
  FLAG(Types.BOOLEAN, Boolean.class, Boolean::valueOf),
  DATE(Types.DATE, LocalDate.class, LocalDate::parse),
  INSTANT(Types.TIMESTAMP_WITH_TIMEZONE, OffsetDateTime.class, OffsetDateTime::parse),
  BYTES(Types.VARBINARY, byte[].class, text -> Base64.getDecoder().decode(text));

  private final int sqlType;
  private final Class<?> javaType;

  @SuppressWarnings("ImmutableEnumChecker") // The parsers hold no state.
  private final Function<String, Object> parser;

  ColumnType(int sqlType, Class<?> javaType, Function<String, Object> parser) {
    this.sqlType = sqlType;
    this.javaType = javaType;
    this.parser = parser;
  }

  /** A table's columns in their order, by lower-case name. */
  static Map<String, ColumnType> of(ResultSetMetaData table) throws SQLException {
    var columns = new LinkedHashMap<String, ColumnType>();
    for (int i = 1; i <= table.getColumnCount(); i++) {
      columns.put(table.getColumnName(i).toLowerCase(Locale.ROOT), of(table.getColumnType(i)));
    }
    return columns;
  }

  private static ColumnType of(int sqlType) {
    return switch (sqlType) {
      case Types.VARCHAR -> TEXT;
      case Types.INTEGER -> INTEGER;
      case Types.BIGINT -> LONG;
      case Types.DOUBLE, Types.FLOAT -> REAL;
      case Types.BOOLEAN, Types.BIT -> FLAG;
      case Types.DATE -> DATE;
      case Types.TIMESTAMP, Types.TIMESTAMP_WITH_TIMEZONE -> INSTANT;
      case Types.BLOB, Types.BINARY -> BYTES;
      default -> throw new IllegalStateException("No backup form for SQL type " + sqlType);
    };
  }

  @Nullable String read(ResultSet row, int column) throws SQLException {
    if (this == BYTES) {
      return Base64.getEncoder().encodeToString(row.getBytes(column));
    }
    Object value = row.getObject(column, javaType);
    return value == null ? null : value.toString();
  }

  void bind(PreparedStatement insert, int column, @Nullable String text) throws SQLException {
    if (text == null) {
      insert.setNull(column, sqlType);
    } else {
      insert.setObject(column, parser.apply(text));
    }
  }
}
