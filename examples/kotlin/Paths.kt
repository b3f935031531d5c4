package shop

object Paths {
    const val VERSION = 2
    const val ORDERS = "/api/v$VERSION/orders"
}
