// kotlin-ast transform -t examples/howdy.js examples/kotlin
export default {
  KlassStringText: (node) => node.copy({ text: node.text.replaceAll("Hello", "Howdy") }),
};
