import java.time.*
import java.time.format.DateTimeFormatter
import java.time.temporal.*

def date = LocalDate.of(2024, 1, 31)
def moment = date.atTime(9, 5)
show { date.plusMonths(1) }
show { date + 1 }
show { (date + 10) - date }
show { [date.year, date.month, date.monthValue, date.dayOfWeek] }
show { date.isBefore(date + 1) }
show { date < date + 1 }
show { date == LocalDate.parse('2024-01-31') }
show { (date..date + 2)*.dayOfMonth }
show { date.with(TemporalAdjusters.next(DayOfWeek.MONDAY)) }
show { date.with(DayOfWeek.MONDAY) }
show { date.withDayOfMonth(1).lengthOfMonth() }
show { LocalDate.of(2023, 2, 29) }
show { LocalDate.of(2023, 13, 1) }
show { LocalDate.parse('31/01/2024') }
show { date.plus(1, ChronoUnit.HOURS) }
show { YearMonth.from(date).atEndOfMonth() }
show { date.toDate() }
show { date.dayOfWeek in [DayOfWeek.SATURDAY] }
show { LocalDate.now().getClass() }
show { moment }
show { moment.plusHours(20).plusNanos(5000000) }
show { moment.format(DateTimeFormatter.ofPattern('EEE d MMM yyyy, hh:mm a')) }
show { moment.format('dd.MM.yy') }
show { date.format('HH') }
show { moment.format(DateTimeFormatter.ISO_LOCAL_DATE_TIME) }
show { LocalDateTime.parse('31/01/2024 10:15', DateTimeFormatter.ofPattern('dd/MM/yyyy HH:mm')) }
show { LocalDate.parse('1/1/2024', 'dd/MM/yyyy') }
show { LocalDateTime.parse('2024-01-31T10:15:30.5') }
show { LocalDateTime.parse('2024-01-31 10:15') }
show { moment.toInstant(ZoneOffset.UTC) }
show { moment.atZone(ZoneId.systemDefault()) }
show { moment.atOffset(ZoneOffset.ofHours(2)).toInstant().toEpochMilli() }
show { OffsetDateTime.parse('2024-01-31T10:15:30+01:00').hour }
show { Date.from(Instant.parse('2024-01-31T10:15:30Z')) }
show { new Date(0).toInstant().atZone(ZoneId.of('UTC')).toLocalDate() }
show { new Date(0).toLocalDateTime() }
show { LocalTime.of(23, 30).plusMinutes(45) }
show { ChronoUnit.DAYS.between(date, date.plusYears(1)) }
show { Period.between(LocalDate.of(1990, 5, 20), date) }
show { Period.between(LocalDate.of(1990, 5, 20), date).years }
show { Duration.between(moment, moment.plusMinutes(150)) }
show { Duration.ofHours(2).toMinutes() }
show { Duration.ofMinutes(90).seconds }
show { moment + Duration.ofDays(1) }
show { date + Period.ofWeeks(1) }
show { Duration.ofHours(1) > Duration.ofMinutes(5) }
