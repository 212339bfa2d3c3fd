/** Traitscope's Rust front end and interpreter. Only {@code Analysis} is promised to last. */
module dev.traitscope.engine {
  requires org.antlr.antlr4.runtime;
  requires org.tomlj;
  requires transitive org.jspecify;

  exports dev.traitscope.engine;
}
