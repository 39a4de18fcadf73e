import demo.*

beans = {
    diary(Diary)
    nosyListener(NosyListener) {
        diary = ref('diary')
    }
    lateLongConverter(LateLongConverter)
    earlyShortConverter(EarlyShortConverter)
    defaultDoubleConverter(ReplacingDoubleConverter)
}
