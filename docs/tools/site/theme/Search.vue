<!-- The search in the bar at the top. -->
<template>
  <div class="search" />
</template>
