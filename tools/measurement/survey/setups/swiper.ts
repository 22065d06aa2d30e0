import Swiper from "swiper";
import { fluent } from "./generated/index.js";

fluent(new Swiper(".slides"))
  .allowTouchMove(false)
  .whenSlideChange(({ activeIndex }) => console.log(activeIndex))
  .doUpdate();
