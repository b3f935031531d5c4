package shop

import org.springframework.web.bind.annotation.*

@RestController
@RequestMapping(Paths.ORDERS)
class OrderController {
    @GetMapping
    fun list() = emptyList<String>()

    @GetMapping("/{id}", "/by-id/{id}")
    fun find(@PathVariable id: Long) = "order $id"

    @RequestMapping(path = ["/{id}"], method = [RequestMethod.DELETE])
    fun cancel(@PathVariable id: Long) {}
}
