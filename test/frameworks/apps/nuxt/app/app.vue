<template>
  <h1>first-edition</h1>
</template>
