package demo

/** Says Hello. */
class Greeter(private val names: List<String>) {
    fun greet(times: Int) {
        for (name in names) {
            // "Hello" is the usual greeting.
            if (times > 0 && name != "") println("Hello, $name!")
        }
    }
}
