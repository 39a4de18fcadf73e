package gym

class CampaignController {
    VoucherService voucherService

    def start(int count) {
        List<Integer> held = []
        for (int number in 1..count) {
            voucherService.issue("GYM-$number")
            held << Voucher.withSession { session -> session.statistics.entityCount }
            Voucher.withSession { session -> session.clear() }
        }
        render "Objects in the session after each round: $held"
    }
}
