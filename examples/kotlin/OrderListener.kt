package shop

import org.springframework.kafka.annotation.KafkaListener

class OrderListener {
    @KafkaListener(topics = ["orders", "\${shop.topics.returns}", "$PREFIX.audit"])
    fun onOrder(message: String) = println(message)

    companion object {
        const val PREFIX = "shop"
    }
}
