package org.quipu.ui.inspector;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quipu.captions.Shorthand;
import org.quipu.editing.NumberRule;
import org.quipu.editing.Parameters;
import org.quipu.net.Net;
import org.quipu.net.Parameter;
import org.quipu.net.Quantity;
import org.quipu.net.QuantityException;
import org.quipu.net.Scope;
import org.quipu.ui.document.Document;
import org.quipu.ui.fields.Field;
import org.quipu.ui.fields.FieldTable.Column;
import org.quipu.ui.fields.Fields;

/** The named parameters. */
final class ParameterTable extends ListTable<Parameter> {
  ParameterTable() {
    super(
        "Parameter",
        "Numeric fields take arithmetic over these names, such as 1/thinkTime.",
        List.of(
            new Column("Name", 160),
            new Column("Default", 160),
            new Column("Value", 110),
            new Column("Description", 340),
            new Column("Used by", 100)));
  }

  @Override
  List<Parameter> items(Document document) {
    return document.net().parameters();
  }

  @Override
  List<Field> row(Fields fields, Parameter parameter) {
    String name = parameter.name();
    return List.of(
        fields.name(name, (net, text) -> Parameters.rename(net, name, text)),
        fields
            .optionalNumber(
                "Default",
                parameter.value(),
                NumberRule.ANY,
                (net, value) -> Parameters.setValue(net, name, value))
            .prompting("none yet"),
        new Field.Info("Value", value(fields.net(), parameter.value())),
        fields.line(
            "Description",
            parameter.description(),
            (net, text) -> Parameters.update(net, name, same -> same.withDescription(text))),
        new Field.Info(
            "Used by",
            Shorthand.count(Parameters.uses(fields.net()).getOrDefault(name, 0), "field")));
  }

  private static String value(Net net, @Nullable Quantity value) {
    try {
      return value == null ? "–" : NumberRule.brief(new Scope(net.parameters()).valueOf(value));
    } catch (QuantityException noValue) {
      return "–";
    }
  }

  @Override
  Net withNew(Document document) {
    return Parameters.add(document.net());
  }

  @Override
  Net without(Net net, Parameter parameter) {
    return Parameters.delete(net, parameter.name());
  }
}
