package org.tocsin.core.correlation;

/** How two truths combine. */
enum Connective {
  AND,
  OR,
  XOR,
  NAND,
  NOR,
  NXOR;

  /** Tells whether the left side alone decides, so that the right need not be tested. */
  boolean isDecidedBy(boolean left) {
    return apply(left, true) == apply(left, false);
  }

  boolean apply(boolean left, boolean right) {
    return switch (this) {
      case AND -> left && right;
      case OR -> left || right;
      case XOR -> left != right;
      case NAND -> !(left && right);
      case NOR -> !(left || right);
      case NXOR -> left == right;
    };
  }
}
