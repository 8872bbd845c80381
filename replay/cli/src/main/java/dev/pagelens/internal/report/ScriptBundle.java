package dev.pagelens.internal.report;

import java.net.URI;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Joins JavaScript modules into one script, since a page in one file has nowhere to import from and
 * the build has no Node. It knows three forms, each at the start of a line: {@code import {a, b}
 * from "./x.js"}, {@code import * as d3 from "d3"} and {@code export function|const|class}.
 */
final class ScriptBundle {
  private static final Pattern IMPORT =
      Pattern.compile("^import (\\{[^}]*}) from \"([^\"]+)\";$", Pattern.MULTILINE);
  private static final Pattern EXPORT =
      Pattern.compile("^export ((?:(?:async )?function|const|class) (\\w+))", Pattern.MULTILINE);

  private final Set<String> included = new HashSet<>();
  private final StringBuilder script = new StringBuilder("\"use strict\";\nconst modules = {};\n");

  /** Adds a module after those that it imports, and returns an expression for its exports. */
  String add(String path) {
    if (included.add(path)) {
      String text = PageResources.text(path).replace("import * as d3 from \"d3\";\n", "");
      List<String> exports = new ArrayList<>();
      String body = EXPORT.matcher(withoutImports(path, text)).replaceAll("$1");
      for (Matcher export = EXPORT.matcher(text); export.find(); ) {
        exports.add(export.group(2));
      }
      script.append(exportsOf(path)).append(" = (() => {\n").append(body);
      script.append("return { ").append(String.join(", ", exports)).append(" };\n})();\n");
    }
    return exportsOf(path);
  }

  private String withoutImports(String path, String text) {
    return IMPORT
        .matcher(text)
        .replaceAll(
            found -> {
              String module = add(URI.create(path).resolve(found.group(2)).toString());
              return Matcher.quoteReplacement("const " + found.group(1) + " = " + module + ";");
            });
  }

  private static String exportsOf(String path) {
    return "modules[\"" + path + "\"]";
  }

  /** The modules, then a statement that uses them. */
  String endingWith(String statement) {
    return script + statement + "\n";
  }
}
