package org.quipu.net;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** The functions of arithmetic. Strict mathematics gives the same figures on every machine. */
final class Functions {
  private Functions() {}

  static Formula call(String name, List<Formula> arguments) {
    return switch (name) {
      case "abs" -> unary(name, arguments, Math::abs);
      case "floor" -> unary(name, arguments, Math::floor);
      case "ceil" -> unary(name, arguments, Math::ceil);
      case "round" -> unary(name, arguments, value -> Math.floor(value + 0.5));
      case "exp" -> unary(name, arguments, StrictMath::exp);
      case "log" -> unary(name, arguments, StrictMath::log);
      case "sqrt" -> unary(name, arguments, StrictMath::sqrt);
      case "min" -> over(name, arguments, Integer.MAX_VALUE, Math::min);
      case "max" -> over(name, arguments, Integer.MAX_VALUE, Math::max);
      case "mod" -> over(name, arguments, 2, (one, other) -> one % other);
      case "if" -> {
        require(name, arguments, 3, 3);
        yield tokens -> arguments.get(arguments.get(0).at(tokens) != 0 ? 1 : 2).at(tokens);
      }
      case "pick" -> {
        require(name, arguments, 2, Integer.MAX_VALUE);
        yield tokens ->
            arguments
                .get(
                    (int)
                        Math.max(
                            1, Math.min(arguments.size() - 1, (long) arguments.get(0).at(tokens))))
                .at(tokens);
      }
      default ->
          throw new QuantityException(
              "uses \""
                  + name
                  + "\", which is not one of the functions abs, ceil, exp, floor, if, log, max, min, mod, pick, round and sqrt");
    };
  }

  private static Formula unary(String name, List<Formula> arguments, DoubleUnaryOperator function) {
    require(name, arguments, 1, 1);
    Formula argument = arguments.get(0);
    return tokens -> function.applyAsDouble(argument.at(tokens));
  }

  private static Formula over(
      String name, List<Formula> arguments, int most, DoubleBinaryOperator function) {
    require(name, arguments, 2, most);
    return tokens -> {
      double value = arguments.get(0).at(tokens);
      for (int i = 1; i < arguments.size(); i++) {
        value = function.applyAsDouble(value, arguments.get(i).at(tokens));
      }
      return value;
    };
  }

  private static void require(String name, List<Formula> arguments, int least, int most) {
    if (arguments.size() < least || arguments.size() > most) {
      throw new QuantityException(
          "gives "
              + name
              + " "
              + arguments.size()
              + (arguments.size() == 1 ? " value" : " values")
              + ", but it takes "
              + least
              + (most > least ? " or more" : ""));
    }
  }
}
