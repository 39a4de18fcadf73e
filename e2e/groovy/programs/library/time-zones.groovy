import java.text.SimpleDateFormat
import java.time.*
import java.time.format.DateTimeFormatter

def paris = TimeZone.getTimeZone('Europe/Paris')
def winter = new Date(1705320000000L)
def summer = new Date(1721044800000L)

show { [paris.ID, paris.rawOffset, paris.getOffset(summer.time), paris.inDaylightTime(summer), paris.inDaylightTime(winter)] }
show { TimeZone.getTimeZone('Australia/Sydney').rawOffset }
show { TimeZone.getTimeZone('Europe/Atlantis').ID }
show { TimeZone.getTimeZone('europe/paris').ID }
show { TimeZone.getTimeZone(ZoneId.of('Asia/Kolkata')).toZoneId() }
show { paris == TimeZone.getTimeZone('Europe/Paris') }
['Europe/Paris', 'Europe/London', 'America/New_York', 'America/Los_Angeles', 'Asia/Kolkata', 'Australia/Sydney', 'UTC', 'GMT', 'GMT+2'].each { id ->
    show { [winter, summer]*.format('yyyy-MM-dd HH:mm XXX z, zzzz', TimeZone.getTimeZone(id)) }
}
['2024-07-01 12:00', '2024-03-31 02:30', '2024-10-27 02:30'].each { text ->
    show { new SimpleDateFormat('yyyy-MM-dd HH:mm').tap { timeZone = paris }.parse(text) }
    show { LocalDateTime.parse(text, 'yyyy-MM-dd HH:mm').atZone(ZoneId.of('Europe/Paris')) }
}
[Calendar.DATE, Calendar.MONTH, Calendar.HOUR_OF_DAY].each { field ->
    show {
        def calendar = Calendar.getInstance(paris)
        calendar.clear()
        calendar.set(2024, Calendar.MARCH, 30, 12, 0, 0)
        calendar.add(field, 24)
        [calendar.time, calendar.get(Calendar.HOUR_OF_DAY), calendar.previous().time, calendar.clearTime().time]
    }
}

def eve = ZonedDateTime.of(2024, 3, 30, 12, 0, 0, 0, ZoneId.of('Europe/Paris'))
show { [eve.plusDays(1), eve.plusHours(24), eve.withZoneSameInstant(ZoneId.of('Asia/Tokyo')), eve.toDate()] }
show { Duration.between(eve, eve.plusDays(1)) }
show { eve.format('HH:mm z VV') }
show { ZonedDateTime.parse('2024-07-01T12:00+02:00[Europe/Paris]').toInstant() }
show { DateTimeFormatter.ofPattern('HH:mm').withZone(ZoneId.of('America/Chicago')).format(eve) }
show { summer.toInstant().atZone(ZoneId.of('America/Sao_Paulo')).toLocalDateTime() }
show { LocalDate.of(2024, 7, 1).atStartOfDay(ZoneId.of('Europe/Paris')).toInstant() }
show { ZoneId.of('Europe/Atlantis') }
