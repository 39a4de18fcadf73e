<f:all bean="event" except="starts, ends, tags"/>
<f:display bean="event" order="homePage, starts, fee, open, host"/>
