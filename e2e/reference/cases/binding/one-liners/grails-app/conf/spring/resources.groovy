import demo.Clock
import demo.Money

beans = {
    main(Money) { text = 'main' }
    spare(Money) { text = 'spare' }
    clock(Clock)
}
