package org.tocsin.core.correlation;

import java.util.function.BooleanSupplier;

/** How two truths combine. */
enum Connective {
  AND,
  OR,
  XOR,
  NAND,
  NOR,
  NXOR;

  boolean apply(boolean left, BooleanSupplier right) {
    return switch (this) {
      case AND -> left && right.getAsBoolean();
      case OR -> left || right.getAsBoolean();
      case XOR -> left != right.getAsBoolean();
      case NAND -> !(left && right.getAsBoolean());
      case NOR -> !(left || right.getAsBoolean());
      case NXOR -> left == right.getAsBoolean();
    };
  }
}
